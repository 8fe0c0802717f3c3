package scene

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene/internal/diagram"
	"github.com/gimbal/gimbal/scene/internal/shape"
)

// A Model is the body that the pose turns.
type Model struct {
	name        string
	file        *shape.Loaded // nil for a built-in model
	forward, up orient.Vector // in the mesh's own axes
}

// Aircraft returns the built-in aircraft, whose forward is its nose.
func Aircraft() Model { return builtIn("aircraft") }

// Phone returns the built-in phone, whose forward is its top edge.
func Phone() Model { return builtIn("phone") }

// builtIns are the models that need no file. Each names what lies in the body's directions, and
// never with a word for a direction in the world, since the body may point anywhere.
var builtIns = []struct {
	name  string
	parts parts
}{
	{"aircraft", parts{"nose", "tail", "right wing", "left wing", "canopy", "belly"}},
	{"phone", parts{"top edge", "bottom edge", "right edge", "left edge", "screen", "back cover"}},
	{"camera", parts{"lens", "screen", "right side", "left side", "top", "base"}},
}

// ModelNames returns the names of the built-in models: "aircraft", "phone" and "camera".
func ModelNames() (names []string) {
	for _, b := range builtIns {
		names = append(names, b.name)
	}
	return names
}

// ModelNamed returns the built-in model with one of the [ModelNames]. The camera's forward is its lens.
func ModelNamed(name string) (m Model, ok bool) {
	if !slices.Contains(ModelNames(), name) {
		return Model{}, false
	}
	return builtIn(name), true
}

func builtIn(name string) Model {
	return Model{name: name, forward: orient.Vector{Y: 1}, up: orient.Vector{Z: 1}}
}

// Name returns one of the [ModelNames], or the name of the model's file.
func (m Model) Name() string { return m.name }

// Triangles returns how many triangles the model has.
func (m Model) Triangles() int {
	if m.Loaded() {
		return m.file.Mesh.Len()
	}
	return shape.BuiltIn(m.name, false).Len()
}

// IsModel reports whether a file is an OBJ or STL model, from its first 8 KiB and its size in
// bytes. It is false for a log or a lesson, and so for a start that holds only comments.
func IsModel(start []byte, size int64) bool { return shape.FormatOf(start, size) != "" }

// OpenModel is [ReadModel] for the file at a path.
func OpenModel(path string) (Model, error) {
	file, err := openFile(path)
	if err != nil {
		return Model{}, err
	}
	defer file.Close()
	return ReadModel(filepath.Base(path), file)
}

// ReadModel reads an OBJ or STL file, text or binary, of at most 2 million triangles, and
// centres and scales it. It reads from the file's start, wherever r stands. The content tells the
// format, whose usual axes the model gets. The name is the model's, and starts an error.
func ReadModel(name string, r io.ReadSeeker) (Model, error) {
	if r == nil {
		return Model{}, fmt.Errorf("%s: there is nothing to read", name)
	}
	loaded, err := shape.Read(r, filepath.Ext(name))
	if err != nil {
		return Model{}, fmt.Errorf("%s: %w", name, err)
	}
	m := Model{name: name, file: &loaded, forward: orient.Vector{Y: 1}, up: orient.Vector{Z: 1}}
	if loaded.YUp {
		m.forward, m.up = orient.Vector{Z: -1}, orient.Vector{Y: 1}
	}
	return m, nil
}

// Loaded reports whether the model came from a file.
func (m Model) Loaded() bool { return m.file != nil }

// Directions returns the names of the six directions of a file's axes.
func Directions() []string { return []string{"+x", "-x", "+y", "-y", "+z", "-z"} }

func direction(index int) orient.Vector {
	return orient.Axis(index / 2).Vector().Scale(float64(1 - index%2*2))
}

// Mounting returns which of [Directions] are the model's forward and its up.
func (m Model) Mounting() (forward, up int) {
	for i := range Directions() {
		if direction(i) == m.forward {
			forward = i
		} else if direction(i) == m.up {
			up = i
		}
	}
	return forward, up
}

// Mounted returns the model with its forward and its up along two of [Directions]. If they
// lie on one line, the one that has not changed takes the other's old place.
func (m Model) Mounted(forward, up int) Model {
	if count := len(Directions()); !within(forward, count) || !within(up, count) {
		return m
	}
	switch oldForward, oldUp := m.Mounting(); {
	case forward/2 != up/2:
	case forward == oldForward:
		forward = oldUp
	default:
		up = oldForward
	}
	m.forward, m.up = direction(forward), direction(up)
	return m
}

// parts names the part of a model that lies in each of the bodyDirections.
type parts [6]string

var (
	bodyDirections = parts{"forward", "back", "right", "left", "up", "down"}
	loadedParts    = parts{"model's front", "model's back", "model's right", "model's left", "model's top", "model's base"}
)

// partAlong returns the part that an axis comes out of, given its direction in the body.
func (m Model) partAlong(direction string) string {
	names := loadedParts
	for _, b := range builtIns {
		if !m.Loaded() && b.name == m.name {
			names = b.parts
		}
	}
	return item(names[:], slices.Index(bodyDirections[:], direction))
}

// at places the model in a pose, at a fraction of its full size.
func (m Model) at(pose orient.Pose, size float64) diagram.Model {
	bodyFromMesh := orient.Matrix{m.forward.Cross(m.up).Array(), m.forward.Array(), m.up.Array()}
	axes := pose.In(orient.Reference).Matrix().Mul(bodyFromMesh)
	model := diagram.Model{Name: m.name}
	if m.Loaded() {
		model.File = m.file
	}
	for i := range model.Axes {
		model.Axes[i] = axes.Column(orient.Axis(i)).Scale(size)
	}
	return model
}
