package ui

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/render/paint"
)

// mockPhone stands in for a phone's sensors and WebKit's wake lock, of which the first must be asked for during a tap.
const mockPhone = `window.locks = 0;
DeviceOrientationEvent.requestPermission = async absolute => {
	if (!window.event?.isTrusted) throw new DOMException("", "NotAllowedError");
	window.askedForCompass = absolute;
	return "granted";
};
navigator.wakeLock.request = async () => {
	if (!window.event?.isTrusted) throw new DOMException("", "NotAllowedError");
	locks++;
	return {released: false, release() { locks--; }};
};
window.sense = (kind, {alpha, beta, gamma, absolute, ...more}) =>
	dispatchEvent(Object.assign(new DeviceOrientationEvent(kind, {alpha, beta, gamma, absolute}), more));`

// compassCases are the events that some phones send, and the W3C angles that follow from the last.
var compassCases = []struct {
	name, events string
	want         [3]orient.Angle
}{
	{"Android at rest", `sense("deviceorientationabsolute", {alpha: 270, beta: 30, gamma: 0, absolute: true});
		await new Promise(done => setTimeout(done, 3500));
		sense("deviceorientation", {alpha: 5, beta: 30, gamma: 0})`, [3]orient.Angle{270, 30, 0}},
	{"iOS", `const ios = (alpha, beta, webkitCompassHeading, webkitCompassAccuracy) =>
			sense("deviceorientation", {alpha, beta, gamma: 0, webkitCompassHeading, webkitCompassAccuracy});
		ios(10, 0, 0, -1); // the compass is not ready
		ios(10, 0, 90, 10); // the top edge points east, which is an alpha of 270
		for (let i = 0; i < 50; i++) ios(10, 0, i % 2 ? 89.9 : 90.1, 10);
		for (let i = 0; i < 50; i++) ios(110, 80, 200, 10); // turned left by 100°, and too upright for the compass`,
		[3]orient.Angle{10, 80, 0}},
}

func (b tab) runScript(script string) {
	b.t.Helper()
	b.value(fmt.Sprintf("(async () => {%s\n})()", script))
}

func TestThePhonesPageKeepsATrueHeadingAndStaysAwake(t *testing.T) {
	browser := chromium(t)
	for _, c := range compassCases {
		t.Run(c.name, func(t *testing.T) {
			d, link := invitePhone(t)
			phone := phoneAt(browser, t, link, mockPhone)
			phone.inView()
			phone.awaitText("Tap Start")
			phone.tap(run(phone, chromedp.Evaluate[paint.Point](`(r => ({x: r.x + 9, y: r.y + 9}))(start.getBoundingClientRect())`)))
			phone.await("[start.hidden, locks > 0, window.askedForCompass]", "true,true,true")
			phone.runScript(c.events)
			phone.await("fresh", "false") // the last event has been sent
			phone.awaitText("The heading is true")
			d.awaitPose(w3c(c.want[0], c.want[1], c.want[2]))
		})
	}
}

func TestFollowPhoneKeepsATrueHeadingAndStaysAwake(t *testing.T) {
	browser, s := chromium(t), newSite(t)
	for _, c := range compassCases {
		t.Run(c.name, func(t *testing.T) {
			v := visit(browser, t, handset.with(mockPhone), s.address)
			v.click("follow")
			v.await("[locks, window.askedForCompass]", "1,true")
			v.runScript(c.events)
			v.click("live/record")
			v.awaitStatus("Recording to")
			v.value("new Promise(done => setTimeout(done, 1000))") // for a few of the samples that a phone at rest repeats
			v.drop(fileOf(t, "turn.csv", quarterTurn))             // which takes the place of the sensors
			v.await("locks", "0")
			recording, err := track.Load(bytes.NewReader(v.downloaded(".csv")), track.Options{})
			if err != nil {
				t.Fatal(err)
			}
			last := recording.Layout().Form.Frame().Pose(recording.At(recording.Duration()))
			if last.AngleTo(w3c(c.want[0], c.want[1], c.want[2])) > 0.2*orient.Degree {
				t.Errorf("the recording ends at %v", last)
			}
		})
	}
}
