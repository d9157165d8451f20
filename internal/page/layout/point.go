package layout

import "math"

// A Point is a place or a direction in the plane.
//
// Each product below is converted to float64, which forbids a fused multiply-add.
// With no function but the square root, a layout is then the same on every CPU.
type Point struct{ X, Y float64 }

// Add is p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub is p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times is k·p.
func (p Point) Times(k float64) Point { return Point{float64(p.X * k), float64(p.Y * k)} }

// Dot is the scalar product.
func (p Point) Dot(q Point) float64 { return float64(p.X*q.X) + float64(p.Y*q.Y) }

// Len is |p|.
func (p Point) Len() float64 { return math.Sqrt(p.Dot(p)) }

// Normal is p turned by a right angle.
func (p Point) Normal() Point { return Point{-p.Y, p.X} }

// Unit is p with length 1. The zero vector points right.
func (p Point) Unit() Point {
	if length := p.Len(); length > 1e-12 {
		return p.Times(1 / length)
	}
	return Point{1, 0}
}

// Toward is the point at the fraction t of the way from p to q.
func (p Point) Toward(q Point, t float64) Point { return p.Add(q.Sub(p).Times(t)) }

// Off is the vector to p from the nearest point of the segment ab.
func (p Point) Off(a, b Point) Point {
	ab := b.Sub(a)
	t := p.Sub(a).Dot(ab) / max(ab.Dot(ab), 1e-12)
	return p.Sub(a.Toward(b, min(max(t, 0), 1)))
}

// cross reports whether the insides of the segments ab and cd meet.
func cross(a, b, c, d Point) bool {
	ab, cd := b.Sub(a).Normal(), d.Sub(c).Normal()
	return ab.Dot(c.Sub(a))*ab.Dot(d.Sub(a)) < -1e-9 && cd.Dot(a.Sub(c))*cd.Dot(b.Sub(c)) < -1e-9
}

// bounds gives the corners of the least box around the points.
func bounds(points []Point) (low, high Point) {
	low, high = points[0], points[0]
	for _, p := range points {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	return low, high
}
