package spec

// LoadOneK is the least integer K for which T = K·Δ⁷·t carries every step of
// the proof of Lemma 3.2, for all Δ ≥ 2 and t ≥ 1.
//
// Two steps ask for a large T. The Chernoff bound needs T/700t > e²Δ⁷, so
// K ≥ 5173. The final count needs T/2 − 3T/7 − 6000t > T/15, so T > 1,260,000·t,
// which at Δ = 2 is K > 9843.75. See proofs-notes/lemma-3.2-counting.md.
const LoadOneK = 9844
