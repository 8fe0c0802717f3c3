package known

const (
	pandaWords = `panda3d|pandac|NodePath|ShowBase|[gs]et(?:Quat|_quat|Hpr|_hpr|Mat|_mat)\(|LVecBase|LPoint3|LVector3`
	unityWords = `Unity\.Mathematics|new (?:quaternion|float[34])|math\.(?:quaternion|float[34])`
	// suffixed matches, after the name of a type, a list in which a number ends in f.
	suffixed  = ` ?\((?:float4\()?[^()]*[\d.][fF]\s*[,)]`
	flatNine  = `\b(?-i:float3x3|double3x3)(?: \w+)?\((#{9})\)`
	flatList  = `\b(?-i:float[34]x[34]|double[34]x[34])(?: \w+)?\((#{16}|#{9})\)`
	inVector  = `(?:(?:new)?(?:math\.float\d)?\()?` // the skeleton leaves out a bare float3 or float4
	metalWord = `(?i)metal|simd`
)

var inDegrees = Setting{`math\.radians\((?:new |math\.)?float3`, "deg"}

// unityMathematics holds the printouts of Unity's package of that name, whose types are spelt as those of shaders and MATLAB are.
var unityMathematics = []Printout{
	{
		Program: "Unity.Mathematics", Looks: `RigidTransform((xf, yf, zf, wf), (…))`, Source: "copies of its source",
		Pattern: `RigidTransform\(\((####)\)\(###\)\)`, Context: `\df\b`, Form: "unity:quat-xyzw",
	},
	{
		Program: "Unity.Mathematics", Looks: `quaternion(xf, yf, zf, wf)`, Source: "copies of its source",
		Pattern: `\b(?-i:quaternion)\(` + inVector + `(####)\)`, Context: `quaternion` + suffixed + `|` + unityWords,
		Form: "unity:quat-xyzw",
	},
	{
		Program: "Unity.Mathematics", Looks: `quaternion(x, y, z, w), said to be Unity's`, Source: "copies of its source",
		Pattern: `\b(?-i:quaternion)\((####)\)`, Platform: "unity", Form: "unity:quat-xyzw",
	},
	{
		Program: "Unity.Mathematics", Looks: `quaternion.EulerXYZ(x, y, z)`, Source: "copies of its source",
		Pattern: `\b(?-i:quaternion|float[34]x[34])\.Euler` + order + `\((?:math\.radians\()?` + inVector + `(###)\)`,
		Form:    "unity:extrinsic-$order:rad", Names: "x y z", Settings: []Setting{inDegrees},
	},
	{
		Program: "Unity.Mathematics", Looks: `quaternion.Euler(x, y, z)`, Source: "copies of its source",
		Pattern: `\b(?-i:quaternion|float[34]x[34])\.Euler\((?:math\.radians\()?` + inVector + `(###)`, Form: "unity:rad", Names: "x y z",
		Settings: []Setting{{`RotationOrder\.([XYZ]{3})`, "extrinsic-$1"}, inDegrees},
	},
	{
		Program: "Unity.Mathematics", Looks: `quaternion.AxisAngle(axis, radians)`, Source: "copies of its source",
		Pattern: `\b(?-i:quaternion|float[34]x[34])\.AxisAngle\(` + vector + `\)+(#)\)`, Form: "unity:axis-angle:rad",
	},
	{
		Program: "Unity.Mathematics", Looks: `float3x3(m00f, m01f, …)`, Source: "copies of its source",
		Pattern: flatList, Context: `x[34]` + suffixed + `|` + unityWords, Unless: metalWord + `|hlsl`, Form: "unity:matrix",
		Namesake: Namesake{"Metal", "dcm", unityWords + `|f,  [-\d]`},
	},
	{
		Program: "HLSL", Looks: `float3x3(m00, m01, …)`, Source: "its reference pages, as quoted",
		Pattern: flatList, Context: `(?i)hlsl`, Form: "matrix",
	},
	{
		Program: "HLSL or Metal", Looks: `float3x3(…), with nothing to tell which`, Source: "their references, as quoted",
		Pattern: flatNine, Unless: metalWord, Form: "matrix", Rival: "dcm",
	},
	{
		Program: "Unity.Mathematics", Looks: `new float3x3(new float3(…), …)`, Source: "copies of its source",
		Pattern: `float[34]x[34]\(((?:(?:new|math\.float\d)\(####?\)){3,4})\)`, Form: "unity:matrix", ByColumns: true,
	},
	{
		Program: "Unity.Mathematics", Looks: `c0: …, c1: …, c2: …`, Source: "copies of its source",
		Pattern: `\bc0"?[:=]` + namedColumn + `c1"?[:=]` + namedColumn + `c2"?[:=]` + namedColumn, Unless: `\bc3\b`,
		Form: "unity:matrix", ByColumns: true,
	},
}

const namedColumn = `(?:\{"?x"?:(#)"?y"?:(#)"?z"?:(#)\}|(?:new)?\((###)\))"?`

// panda3D holds Panda3D's printouts. Its world has z up and y forward, and its matrices turn row vectors.
var panda3D = []Printout{
	{
		Program: "Panda3D", Looks: `LQuaternionf(w, x, y, z), LOrientationf(…)`, Source: "its constructor's source; the printed form is not checked",
		Pattern: `\b(?-i:L(?:Quaternion|Orientation|Rotation)[fd]?)(?: \w+)?\((####)\)`, Form: "enu-rfu:quat-wxyz",
	},
	{
		Program: "Panda3D", Looks: `Quat(w, x, y, z), beside an import or setQuat`, Source: "its constructor's source",
		Pattern: `(?:\b(?-i:Quat[FD]?)|\.(?-i:setQuat|set_quat)\()\((####)\)`, Context: pandaWords, Unless: `glam|bevy|gymapi|unreal`,
		Form: "enu-rfu:quat-wxyz",
	},
	{
		Program: "Panda3D", Looks: `setHpr(h, p, r), getHpr()`, Source: "its source",
		Pattern: `set_?hpr(?:_?scale)?\([\w.]*\(?(###)|set_?pos_?hpr(?:_?scale)?\([\w.]*\(?###\)?[\w.]*\(?(###)|get_?hpr\(` + vector,
		Form:    "enu-rfu:intrinsic-zxy:deg",
	},
	{
		Program: "Panda3D", Looks: `hpr = LVecBase3f(h, p, r), T:(pos … hpr …)`, Source: "its source",
		Pattern: `hpr[:=]?[\w.]*\(?(###)`, Context: pandaWords + `|\bT:\w?\(`, Form: "enu-rfu:intrinsic-zxy:deg",
	},
	{
		Program: "Panda3D", Looks: `LMatrix3f(…), LMatrix4f(…)`, Source: "its source",
		Pattern: `\b(?-i:LMatrix[34][fd]?)(?: \w+)?\(` + matrix, Form: "enu-rfu:matrix", ByColumns: true,
	},
	{
		Program: "Panda3D", Looks: `Mat4(…), getMat()`, Source: "its source",
		Pattern: `\b(?-i:Mat[34][FD]?|getMat|get_mat)\([^#]{0,40}?` + matrix, Context: `panda3d|pandac|NodePath|[gs]etMat\(`,
		Form: "enu-rfu:matrix", ByColumns: true,
	},
}
