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

// labelText returns a label's text, or "" if the scene is withheld and the text has a number.
func (s *Scene) labelText(text string) string {
	if s.withheld && strings.ContainsAny(text, "0123456789") {
		return ""
	}
	return text
}
