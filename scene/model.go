package scene

import (
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render"
	"github.com/gimbal/gimbal/scene/internal/shape"
)

// A Model is the body that the pose turns.
type Model struct {
	name        string
	mesh        *render.Mesh
	loaded      bool          // from a file, whose triangles may face either way
	forward, up orient.Vector // in the mesh's own axes
}

var aircraftMesh, phoneMesh = sync.OnceValue(shape.Aircraft), sync.OnceValue(shape.Phone)

// Aircraft returns the built-in aircraft, whose forward is its nose.
func Aircraft() Model { return builtIn("aircraft", aircraftMesh()) }

// Phone returns the built-in phone, whose forward is its top edge.
func Phone() Model { return builtIn("phone", phoneMesh()) }

func builtIn(name string, mesh *render.Mesh) Model {
	return Model{name: name, mesh: mesh, forward: orient.Vector{Y: 1}, up: orient.Vector{Z: 1}}
}

// Name returns "aircraft", "phone", or the name of the model's file.
func (m Model) Name() string { return m.name }

// Triangles returns how many triangles the model has.
func (m Model) Triangles() int { return m.mesh.Len() }

// at places the model in a pose.
func (m Model) at(pose orient.Pose) render.Object {
	bodyFromMesh := orient.Matrix{m.forward.Cross(m.up).Array(), m.forward.Array(), m.up.Array()}
	axes := pose.In(orient.Reference).Matrix().Mul(bodyFromMesh)
	return render.Object{
		Mesh: m.mesh, TwoSided: m.loaded,
		Axes: [3]r3.Vec{r3.Vec(axes.Column(orient.X)), r3.Vec(axes.Column(orient.Y)), r3.Vec(axes.Column(orient.Z))},
	}
}
