package known

// graphics holds the printouts of game engines, 3D editors, their libraries and scene files.
var graphics = []Printout{
	{
		Program: "Blender", Looks: `Euler((x, y, z), 'ZXY')`, Source: "mathutils' source",
		Pattern: `Euler\(\(?` + axesOfIt + `\)(?:order=)?"` + order + `"`, Context: `Euler ?\((?:\(|x=)`,
		Form: "blender:extrinsic-$order:rad", Names: "x y z",
	},
	{
		Program: "Blender", Looks: `Quaternion((w, x, y, z))`, Source: "mathutils' source; its reference pages",
		Pattern: `(?-i:Quaternion)\(\((####)\)\)|\brotation_quaternion=[(\[](####)[\])]`, Form: "blender:quat-wxyz",
	},
	{
		Program: "Blender", Looks: `rotation_euler = (x, y, z)`, Source: "its reference pages and source",
		Pattern: `\brotation_euler=(?:[\w.]*Euler\()?[(\[](###)[\])]|((?:[\w.]*rotation_euler\[[012]\]=#){3})`,
		Keys:    "0 1 2", Form: "blender:extrinsic-xyz:rad", Names: "x y z", Settings: blenderMode,
	},
	{
		Program: "Blender", Looks: `rotation_axis_angle = (angle, x, y, z)`, Source: "its reference pages and source",
		Pattern: `\brotation_axis_angle(?:[^#_\w]{0,8}|[^#]{0,8}Vector\(\()(####)|((?:[\w.\[\]"]*rotation_axis_angle\[[0-3]\]=#){4})`,
		Keys:    "0 1 2 3", Form: "blender:axis-angle:rad", Names: "angle x y z",
	},
	{
		Program: "Blender", Looks: `Quaternion((x, y, z), angle), to_axis_angle()`, Source: "programs that use it",
		Pattern: `(?-i:Quaternion\((?:Vector\()?|to_axis_angle\(\)+\(Vector\()\((###)\)\)?(#)\)`, Form: "blender:axis-angle:rad",
	},
	{
		Program: "three.js", Looks: `Euler {_x, _y, _z, _order}`, Source: "running it",
		Pattern: `_x"?:(#)"?_y"?:(#)"?_z"?:(#)"?_order"?:"` + order + `"`, Form: "threejs:intrinsic-$order:rad", Names: "x y z",
	},
	{
		Program: "three.js", Looks: `Euler(x, y, z, 'YXZ')`, Source: "running it",
		Pattern: `(?:Euler\(|\[)(###)"` + upper + `"[\])]`, Form: "threejs:intrinsic-$order:rad", Names: "x y z",
	},
	{
		Program: "three.js", Looks: `THREE.Euler(x, y, z)`, Source: "running it",
		Pattern: `THREE\.Euler\((###)\)`, Form: "threejs:rad",
	},
	{
		Program: "three.js", Looks: `THREE.Quaternion(x, y, z, w)`, Source: "running it",
		Pattern: `THREE\.Quaternion\((####)\)`, Form: "threejs:quat-xyzw",
	},
	{
		Program: "three.js", Looks: `quaternion.set(x, y, z, w)`, Source: "its source",
		Pattern: `\.quaternion\.set\((####)\)`, Form: "quat-xyzw",
	},
	{
		Program: "three.js, Babylon.js", Looks: `rotation.set(x, y, z)`, Source: "three.js's source; copies of Babylon.js's",
		Pattern: `\.rotation\.set\((###)\)|((?:[\w.]*\.rotation\.[xyz]=#){3})`, Unless: `rotation\.w|transform\.rotation`,
		Keys: "x y z", Form: "threejs:rad", Rival: "intrinsic-yxz:rad", Names: "x y z", Settings: threeOrder,
	},
	{
		Program: "three.js", Looks: `elements: […]`, Source: "running it",
		Pattern: `\belements"?[:=]?(?:Float\d+)?` + matrix, Form: "matrix", ByColumns: true,
	},
	{
		Program: "Godot", Looks: `[X: (…), Y: (…), Z: (…)]`, Source: "its source",
		Pattern: `\[(?:O:\(###\))?` + godotAxis + godotAxis + godotAxis + `\]`, Keys: "x y z", Form: "godot:matrix", ByColumns: true,
	},
	{
		Program: "Godot", Looks: `Basis(Vector3(…), …)`, Source: "its class reference, as quoted",
		Pattern: `\b(?-i:Basis|Transform3D)\(((?:Vector3\(###\)){3})(?:Vector3\(###\))?\)`, Form: "godot:matrix", ByColumns: true,
	},
	{
		Program: "Godot", Looks: `rotation = Vector3(x, y, z)`, Source: "its class reference and source",
		Pattern: `\b(?-i:rotation(?:_degrees)?=Vector3)\((###)\)`, Form: "godot:rad", Names: "x y z",
		Settings: []Setting{
			{`rotation_degrees`, "deg"},
			{`rotation_order ?= ?EULER_ORDER_([XYZ]{3})`, "intrinsic-$1"},
			{`rotation_order ?= ?0`, "intrinsic-xyz"},
			{`rotation_order ?= ?1`, "intrinsic-xzy"},
			{`rotation_order ?= ?3`, "intrinsic-yzx"},
			{`rotation_order ?= ?4`, "intrinsic-zxy"},
			{`rotation_order ?= ?5`, "intrinsic-zyx"},
		},
	},
	{
		Program: "Godot", Looks: `Transform3D(…), Basis(…)`, Source: "its source",
		Pattern: `\b(?-i:Transform3D|Transform|Basis)\((#{9})(?:###)?\)`, Form: "godot:matrix",
	},
	{
		Program: "Godot", Looks: `rotation = Quaternion(x, y, z, w)`, Source: "its scene files",
		Pattern: `(?-i:(?:rotation|quaternion)=Quaternion)\((####)\)`, Context: `bones/\d|\[node |Vector3\(`, Form: "godot:quat-xyzw",
	},
	{
		Program: "Unity", Looks: `Quaternion.Euler(x, y, z)`, Source: "its reference pages",
		Pattern: `(?-i:Quaternion\.Euler)\((?:new Vector3\()?(###)\)`, Form: "unity:deg",
	},
	{
		Program: "Unity, .NET", Looks: `new Quaternion(x, y, z, w)`, Source: "their reference pages",
		Pattern: `new Quaternion\((####)\)`, Context: `[\d.]f\b`, Form: "quat-xyzw",
	},
	{
		Program: "Unreal", Looks: `P=… Y=… R=…, (Pitch=…,Yaw=…,Roll=…)`, Source: "its source; its editor's copies",
		Pattern: `(?-i:\bP=(#)Y=(#)R=(#)|\(Pitch=(#)Yaw=(#)Roll=(#)\))|"Rotator"\(\)\{pitch:(#)yaw:(#)roll:(#)\}`, Form: "unreal:deg",
	},
	{
		Program: "Unreal", Looks: `x,y,z|pitch,yaw,roll|x,y,z`, Source: "a port of its source",
		Pattern: `###\|(###)\|###`, Context: `\d,[-\d.]+\|`, Form: "unreal:deg",
	},
	{
		Program: "Unreal", Looks: `FRotator(p, y, r)`, Source: "its reference pages",
		Pattern: `FRotator(?: \w+)?\((###)\)`, Form: "unreal:deg",
	},
	{
		Program: "Unreal", Looks: `unreal.Rotator(r, p, y)`, Source: "its reference pages",
		Pattern: `unreal\.Rotator\((###)\)`, Form: "unreal:deg", Names: "roll pitch yaw",
	},
	{
		Program: "Unreal", Looks: `FQuat(x, y, z, w)`, Source: "its reference pages",
		Pattern: `FQuat(?: \w+)?\((####)\)`, Form: "unreal:quat-xyzw",
	},
	{
		Program: "Unreal", Looks: `[…] […] […] […]`, Source: "its source",
		Pattern: `((?:\[####\]){4})`, Context: `(?:^|[^\[])(?:\[(?:[-+\d.e]+ ){3}-?0\] ){3}\[`, Form: "unreal:matrix", ByColumns: true,
	},
	{
		Program: "glm", Looks: `quat(w, {x, y, z})`, Source: "running it",
		Pattern: `\bd?quat\((#\{###)\}\)|glm::d?quat(?: \w+)?\((####)\)`, Form: "quat-wxyz",
	},
	{
		Program: "glm, GLSL, mathgl", Looks: `mat4x4((…), …)`, Source: "running glm; mathgl's source",
		Pattern: `(?:\b(?-i:d?mat[34](?:x[34])?)(?: \w+)?\(|\bmgl\d+\.Mat[34]\{)(?:column major)?` + matrix, Form: "matrix", ByColumns: true,
	},
	{
		Program: "glam, Godot 3", Looks: `Quat(x, y, z, w)`, Source: "glam's and Panda3D's source",
		Pattern: `\b(?-i:D?Quat)(?:::from_xyzw)?\((####)\)`, Form: "quat-xyzw",
		Namesake: Namesake{"Panda3D", "quat-wxyz", `from_xyzw|DQuat|glam|bevy|\.rs\b|Transform|gymapi|unreal`},
	},
	{
		Program: "glam", Looks: `Mat3 { x_axis: Vec3(…), … }`, Source: "its source",
		Pattern: `((?:[xyzw]_axis:\w*\(####\)){4}|(?:[xyz]_axis:\w*\(###\)){3})`, Keys: "x_axis y_axis z_axis w_axis",
		Form: "matrix", ByColumns: true,
	},
	{
		Program: "simd", Looks: `simd_float4x4([[…], …])`, Source: "its output, as quoted",
		Pattern: `(?:float|double)[34]x[34]\((?:columns:)?` + matrix, Form: "matrix", ByColumns: true,
		Namesake: Namesake{"HLSL", "dcm", metalWord + `|columns|Unity|\(\[`},
	},
	{
		Program: "simd, glam", Looks: `float4x4(columns: (SIMD4<Float>(…), …))`, Source: "simd's output, as quoted; glam's source",
		Pattern: `(?:columns:|from_cols|(?:float|double)[34]x[34])\(((?:[\w.:<>]+\(####?\)){3,4})\)`, Form: "matrix", ByColumns: true,
	},
	{
		Program: "simd", Looks: `float3x3(rows: […])`, Source: "Apple's reference pages",
		Pattern: `rows:\[((?:[\w.<>]+\(####?\)){3,4})\]`, Form: "matrix",
	},
	{
		Program: "simd", Looks: `simd_quatf(ix:, iy:, iz:, r:)`, Source: "a copy of Swift's source",
		Pattern: `\(((?:(?:i[xyz]|r):#){4})\)`, Keys: "ix iy iz r", Form: "quat-xyzw",
	},
	{
		Program: "SceneKit", Looks: `orientation: SCNVector4(x:, y:, z:, w:)`, Source: "Apple's reference pages",
		Pattern: `(?:(?:orientation|quaternion)[^#]{0,24}SCNVector4|SCNQuaternion)\(` + xyzw + `\)`, Keys: "x y z w", Form: "quat-xyzw",
	},
	{
		Program: "SceneKit", Looks: `rotation: SCNVector4(x:, y:, z:, w:)`, Source: "Apple's reference pages; its output, as quoted",
		Pattern: `rotation[^#]{0,24}SCNVector4\(` + xyzw + `\)|\brot\((####)\)`, Context: `SCN`,
		Keys: "x y z w", Form: "axis-angle:rad",
	},
	{
		Program: "SceneKit", Looks: `SCNVector4(x:, y:, z:, w:)`, Source: "Apple's reference pages",
		Pattern: `SCNVector4\(` + xyzw + `\)`, Keys: "x y z w", Form: "quat-xyzw", Rival: "axis-angle:rad",
	},
	{
		Program: ".NET", Looks: `CreateFromYawPitchRoll(y, p, r)`, Source: "its doc comments, as quoted",
		Pattern: `CreateFromYawPitchRoll\((###)\)`, Form: "intrinsic-yxz:rad",
	},
	{
		Program: ".NET", Looks: `new Matrix4x4(…)`, Source: "copies and ports of its source",
		Pattern: `new [\w.]*Matrix4x4\((#{16})\)`, Unless: `Assimp`, Form: "matrix", ByColumns: true,
	},
	{
		Program: "USD", Looks: `xformOp:orient = (w, x, y, z)`, Source: "its scene files; OpenUSD's source",
		Pattern: `(?:xformOp:orient[\w:]*|quat[fdh](?: |\[\])[\w:]+)=\[?\((####)\)|Gf\.Quat[fdh]\((#(?:Gf\.Vec3[fdh]\()?###)\)`, Form: "quat-wxyz",
	},
	{
		Program: "USD", Looks: `xformOp:rotateZYX = (x, y, z)`, Source: "OpenUSD's source; time samples, as others write them",
		Pattern: `xformOp:rotate` + order + `[\w:.]*=\{?\((###)\)`, Unless: `!invert!xformOp:rotate`,
		Form: "extrinsic-$order:deg", Names: "x y z",
	},
	{
		Program: "USD", Looks: `xformOp:transform = ((…), …)`, Source: "OpenUSD's source",
		Pattern: `(?:xformOp:transform[\w:]*=|matrix[34]d [\w:]+=|Gf\.Matrix[34][df])` + matrix, Form: "matrix", ByColumns: true,
	},
	{
		Program: "USD", Looks: `Gf.Rotation(Gf.Vec3d(…), degrees)`, Source: "OpenUSD's source",
		Pattern: `Gf\.Rotation\(` + vector + `\)(#)\)`, Form: "axis-angle:deg",
	},
	{
		Program: "CSS", Looks: `matrix3d(…)`, Source: "the Web Platform docs",
		Pattern: `(?-i:\bmatrix3d)\((#{16})\)`, Form: "matrix", ByColumns: true,
	},
	{
		Program: "CSS", Looks: `rotate3d(x, y, z, 45deg)`, Source: "MDN",
		Pattern: `\brotate3d\((####)\)`, Form: "axis-angle:deg",
	},
	{
		Program: "CSS", Looks: `rotateZ(…) rotateX(…) rotateY(…)`, Source: "MDN",
		Pattern: `\brotate(?P<a>[xyz])\((#)\)rotate(?P<b>[xyz])\((#)\)rotate(?P<c>[xyz])\((#)\)`, Context: `deg\)|rad\)|turn\)`,
		Form: "intrinsic-$a$b$c:deg",
	},
	{
		Program: "CSS, USD", Looks: `rotateX(…) beside another turn`, Source: "MDN; OpenUSD's source",
		Pattern: `\brotate[xyz]?\(#\)|xformOp:rotate[xyz](?::\w+)?=#`,
		Refusal: "a turn about one axis is only a part of its orientation: give three turns, or the matrix that they make",
	},
	{
		Program: "glTF", Looks: `"matrix": […]`, Source: "its node schema",
		Pattern: `"matrix":\[(#{16})\]`, Form: "matrix", ByColumns: true,
	},
	{
		Program: "glTF", Looks: `"rotation": [x, y, z, w]`, Source: "its node schema; copies of nuScenes's schema",
		Pattern: `"rotation":\[(####)\]`, Unless: `token"|"timestamp"|wxyz`, Form: "quat-xyzw",
		Namesake: Namesake{"nuScenes", "quat-wxyz", `"(?:nodes|mesh|children|scale|camera|name)"`},
	},
}
