package orient

// A Matrix is 3×3, indexed by row and then column. It need not be a rotation.
type Matrix [3][3]float64

// Row returns a row as a vector: zero if i is not X, Y or Z.
func (m Matrix) Row(i Axis) Vector {
	if !i.valid() {
		return Vector{}
	}
	return m.row(i)
}

// Column returns a column as a vector: zero if j is not X, Y or Z.
func (m Matrix) Column(j Axis) Vector {
	if !j.valid() {
		return Vector{}
	}
	return m.column(j)
}

// row and column do not check the axis, because the check would keep their callers from being inlined.
func (m Matrix) row(i Axis) Vector    { return Vector{m[i][0], m[i][1], m[i][2]} }
func (m Matrix) column(j Axis) Vector { return Vector{m[0][j], m[1][j], m[2][j]} }

// Transpose returns mᵀ.
func (m Matrix) Transpose() Matrix { return fromColumns(m.row(X), m.row(Y), m.row(Z)) }

// MulVec returns m v.
func (m Matrix) MulVec(v Vector) Vector {
	return Vector{m.row(X).Dot(v), m.row(Y).Dot(v), m.row(Z).Dot(v)}
}

// Mul returns m n.
func (m Matrix) Mul(n Matrix) Matrix {
	return fromColumns(m.MulVec(n.column(X)), m.MulVec(n.column(Y)), m.MulVec(n.column(Z)))
}

// Det returns the determinant.
func (m Matrix) Det() float64 { return m.row(X).Dot(m.row(Y).Cross(m.row(Z))) }

// ColumnMajor returns the entries column by column, as OpenGL keeps them. The result
// converts to mathgl's mgl64.Mat3 as it is.
func (m Matrix) ColumnMajor() [9]float64 {
	var entries [9]float64
	for i := range entries {
		entries[i] = m[i%3][i/3]
	}
	return entries
}

// Matrix returns M, which takes body coordinates to world coordinates.
func (r Rotation) Matrix() Matrix {
	q := r.unit()
	w, x, y, z := q.W, q.X, q.Y, q.Z
	k := 2 / q.Dot(q) // not 2, so that a quarter turn has exact zeros and ones
	// Adding 0 turns −0 into 0.
	return Matrix{
		{1 - k*(y*y+z*z), k*(x*y-w*z) + 0, k*(x*z+w*y) + 0},
		{k*(x*y+w*z) + 0, 1 - k*(x*x+z*z), k*(y*z-w*x) + 0},
		{k*(x*z-w*y) + 0, k*(y*z+w*x) + 0, 1 - k*(x*x+y*y)},
	}
}

// DCM returns D = Mᵀ, which takes world coordinates to body coordinates.
func (r Rotation) DCM() Matrix { return r.Inverse().Matrix() }

// rotation converts a matrix that is a rotation to within rounding. It starts from
// the quaternion's largest part (Shepperd, 1978), so half turns keep their signs.
func (m Matrix) rotation() Rotation {
	trace := m[0][0] + m[1][1] + m[2][2]
	wx, wy, wz := m[2][1]-m[1][2], m[0][2]-m[2][0], m[1][0]-m[0][1]
	xy, xz, yz := m[0][1]+m[1][0], m[0][2]+m[2][0], m[1][2]+m[2][1]
	var q Quaternion
	switch max(trace, m[0][0], m[1][1], m[2][2]) {
	case trace:
		q = Quaternion{1 + trace, wx, wy, wz}
	case m[0][0]:
		q = Quaternion{wx, 1 + m[0][0] - m[1][1] - m[2][2], xy, xz}
	case m[1][1]:
		q = Quaternion{wy, xy, 1 - m[0][0] + m[1][1] - m[2][2], yz}
	default:
		q = Quaternion{wz, xz, yz, 1 - m[0][0] - m[1][1] + m[2][2]}
	}
	return fromUnit(q.normalised())
}

func fromColumns(x, y, z Vector) Matrix {
	return Matrix{{x.X, y.X, z.X}, {x.Y, y.Y, z.Y}, {x.Z, y.Z, z.Z}}
}

// crossMatrix returns [v]×, for which [v]× u = v × u.
func crossMatrix(v Vector) Matrix {
	return Matrix{{0, -v.Z, v.Y}, {v.Z, 0, -v.X}, {-v.Y, v.X, 0}}
}
