package save_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/ui/internal/host/save"
)

func TestAFileThatIsOpenElsewhereSaysSo(t *testing.T) {
	path := oldFile(t)
	held, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer held.Close()
	err = save.File(path, nil, writing("new"))
	if !strings.Contains(fmt.Sprint(err), "open in another program") {
		t.Errorf("got %v", err)
	}
	wantAlone(t, path, "old")
}
