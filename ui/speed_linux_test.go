package ui

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gimbal/gimbal/ui/internal/widget"
	"github.com/gimbal/gimbal/ui/internal/window"
)

var (
	timeDrag   = flag.Bool("time-drag", false, "open a window, drag a slider in it, and print the nanoseconds of a frame")
	animateFor = flag.Duration("animate-for", 10*time.Minute, "how long BenchmarkWindowMemory plays")
)

// TestMain can stand in for the program, since a window needs the main goroutine.
func TestMain(m *testing.M) {
	flag.Parse()
	if !*timeDrag {
		os.Exit(m.Run())
	}
	if err := dragInWindow(); err != nil {
		panic(err)
	}
}

// dragInWindow opens the real window, with a slider that moves on every frame.
func dragInWindow() error {
	const warmUp, frames = 20, 200
	w, err := window.New()
	if err != nil {
		return err
	}
	d, count, began := drive(new(testing.B), Start{}), 0, time.Now()
	w.BeforeFrame = func() {
		event := widget.Event{Pointer: d.at("card1/0", 0.1+float64(count%20)/25)}
		count++
		switch count {
		case 2:
			event.Kind = widget.Press
		case warmUp:
			began = time.Now()
		case warmUp + frames:
			fmt.Println(int64(time.Since(began) / frames))
			d.shell.Quit()
		}
		before := d.scene().Pose()
		d.shell.Handle(event)
		if count > warmUp && d.scene().Pose() == before {
			panic("the slider is not being dragged")
		}
		w.Wake()
	}
	return w.Run(d.shell, d.preferences)
}

func BenchmarkWindowDragFrame(b *testing.B) {
	d := newDesktop(b)
	frame := func(command *exec.Cmd) float64 {
		out, err := command.Output()
		nanoseconds, parseErr := strconv.ParseFloat(strings.TrimSpace(string(out)), 64)
		if err != nil || parseErr != nil {
			b.Fatal(err, parseErr)
		}
		return nanoseconds / 1e6
	}
	empty := build(b, "./testdata/empty")
	compareWithEmpty(b, func() float64 { return frame(d.command(b, os.Args[0], "-time-drag")) }, func() float64 { return frame(d.command(b, empty)) })
}

// BenchmarkWindowStart watches the X server's screen for the first frame.
func BenchmarkWindowStart(b *testing.B) {
	d := newDesktop(b)
	screen, err := os.Open(d.screen)
	if err != nil {
		b.Fatal(err)
	}
	defer screen.Close()
	lit := func() bool {
		var pixels [64]byte
		_, _ = screen.ReadAt(pixels[:], 4*(screenWidth*450+700))
		return len(bytes.Trim(pixels[:], "\x00\xff")) > 0 || pixels[0]&pixels[1]&pixels[2] == 0xff
	}
	start := func(program string) float64 {
		for lit() {
			time.Sleep(time.Millisecond)
		}
		command, began := d.command(b, program), time.Now()
		if err := command.Start(); err != nil {
			b.Fatal(err)
		}
		defer func() { _ = command.Process.Kill(); _ = command.Wait() }()
		for !lit() && time.Since(began) < time.Minute {
			time.Sleep(time.Millisecond)
		}
		return time.Since(began).Seconds() * 1000
	}
	empty := build(b, "./testdata/empty")
	compareWithEmpty(b, func() float64 { return start(d.program) }, func() float64 { return start(empty) })
}

func compareWithEmpty(b *testing.B, gimbal, empty func() float64) {
	var ours, theirs float64
	for b.Loop() {
		ours, theirs = ours+gimbal(), theirs+empty()
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ours/float64(b.N), "gimbal-ms")
	b.ReportMetric(theirs/float64(b.N), "empty-ms")
	b.ReportMetric(ours/theirs, "ratio")
}

// usage returns the seconds of processor time that the window has had, and its resident MiB.
func (u *user) usage() (seconds, mebibytes float64) {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", u.process.Process.Pid))
	if err != nil {
		u.t.Fatal(err)
	}
	field := func(n int) float64 {
		value, _ := strconv.ParseFloat(strings.Fields(string(stat))[n-1], 64)
		return value
	}
	return (field(14) + field(15)) / 100, field(24) * float64(os.Getpagesize()) / (1 << 20)
}

func BenchmarkWindowAtRest(b *testing.B) {
	u := newDesktop(b).open(b, Start{})
	u.click("card1/0")
	time.Sleep(time.Second)
	before, _ := u.usage()
	for b.Loop() {
		time.Sleep(10 * time.Second)
	}
	after, _ := u.usage()
	b.ReportMetric(100*(after-before)/b.Elapsed().Seconds(), "%core")
	b.ReportMetric(0, "ns/op")
}

func BenchmarkWindowMemory(b *testing.B) {
	u := newDesktop(b).open(b, Start{}, "play")
	before := 0.0
	for b.Loop() {
		for tenth := 1; tenth <= 10; tenth++ {
			time.Sleep(*animateFor / 10)
			seconds, mebibytes := u.usage()
			if seconds-before < 0.02*(*animateFor/10).Seconds() {
				b.Fatal("the animation has stopped")
			}
			before = seconds
			if tenth == 1 || tenth%5 == 0 {
				b.ReportMetric(mebibytes, fmt.Sprintf("MiB-at-%v", *animateFor/10*time.Duration(tenth)))
			}
		}
	}
	b.ReportMetric(0, "ns/op")
}
