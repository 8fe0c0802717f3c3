package orient

import (
	"runtime"
	"sync"
	"weak"
)

// products holds one definition for each product in use, so that conventions with equal factors are ==. Its pointers are
// weak because an offset can be any number, so a map that kept every definition could grow without limit.
var products sync.Map // from [3]Factor to weak.Pointer[definition]

// internProduct returns the shared definition of a product. It tries again if another goroutine stores one first.
func internProduct(factors [3]Factor) *definition {
	for {
		known, ok := products.Load(factors)
		if ok {
			if def := known.(weak.Pointer[definition]).Value(); def != nil {
				return def
			}
			products.CompareAndDelete(factors, known)
		}
		def := new(productDefinition(factors))
		def.name = Convention{def: def}.Formula()
		def.title = def.name
		pointer := weak.Make(def)
		_, loaded := products.LoadOrStore(factors, pointer)
		if !loaded {
			runtime.AddCleanup(def, func(key [3]Factor) { products.CompareAndDelete(key, pointer) }, factors)
			return def
		}
	}
}
