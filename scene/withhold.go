package scene

import "strings"

// While a question is open its scene is withheld: the picture leaves out whatever tells the answer.
// That is the product, the warning of lock, the figures on the arcs, what each stage says of its
// motion, the ring that is about to turn, and the paths still to be travelled.

// questionScene returns the scene that a step's question is asked over.
func (step *Step) questionScene() Scene {
	s := step.prediction.scene
	s.withheld = true
	if step.Asks() == AsksPose && step.matches(Guess{Pose: step.target.pose}, Guess{Pose: s.Ghost}) {
		s.Layers &^= GhostLayer
	}
	return s
}

// told returns the stages with only what may be told.
func (s *Scene) told(stages []stage) []stage {
	if s.withheld {
		for i := range stages {
			stages[i].detail, stages[i].turning = "", -1
		}
	}
	return stages
}

// toldLabel returns a label's text, or "" if it has a number that may not be told.
func (s *Scene) toldLabel(text string) string {
	if s.withheld && strings.ContainsAny(text, "0123456789") {
		return ""
	}
	return text
}
