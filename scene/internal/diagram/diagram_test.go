package diagram

import (
	"math"
	"reflect"
	"testing"

	"github.com/gimbal/gimbal/orient"
)

func near(a, b orient.Vector) bool { return a.Sub(b).Norm() < 1e-12 }

func TestAnArcGoesRoundItsAxis(t *testing.T) {
	arc := Arc{Axis: orient.Vector{Z: 1}, Start: orient.Vector{X: 2, Z: 5}, Angle: -180 * orient.Degree}
	if got := arc.At(0.5); !near(got, orient.Vector{Y: -2, Z: 5}) {
		t.Errorf("its middle is at %v", got)
	}
	if got := arc.Length(); math.Abs(got-2*math.Pi) > 1e-12 {
		t.Errorf("half a circle of radius 2 is %g long", got)
	}
}

func TestACameraInTheEastHasNorthOnItsRight(t *testing.T) {
	right, up, back := Camera{Bearing: 90 * orient.Degree}.Axes()
	if !near(right, orient.Vector{Y: 1}) || !near(up, orient.Vector{Z: 1}) || !near(back, orient.Vector{X: 1}) {
		t.Errorf("right is %v, up is %v and back is %v", right, up, back)
	}
}

func TestAResetDiagramHoldsOnlyWhatIsAddedAfterwards(t *testing.T) {
	var d Diagram
	first := d.AddPanel()
	first.Title, first.Models = "old", []Model{{Name: "phone"}}
	Add(first, Label{Text: "old", Bold: true})
	Add(first, Bead{Radius: 1})
	Add(first, Bead{Radius: 2})

	d.Reset()
	p := d.AddPanel()
	Add(p, Label{Text: "new"})
	Add(p, Line{Radius: 3})
	want := Panel{Models: []Model{}, Shapes: []any{&Label{Text: "new"}, &Line{Radius: 3}}}
	if !reflect.DeepEqual(d.Panels, []Panel{want}) {
		t.Errorf("it has %+v", d.Panels)
	}
}

func TestDescribingAPictureAgainAllocatesNothing(t *testing.T) {
	var d Diagram
	allocations := testing.AllocsPerRun(3, func() {
		d.Reset()
		p := d.AddPanel()
		p.Models = append(p.Models, Model{Name: "aircraft"})
		Add(p, Ring{Radius: 1})
		Add(p, Label{Text: "x"})
	})
	if allocations != 0 {
		t.Errorf("it allocates %g times", allocations)
	}
}
