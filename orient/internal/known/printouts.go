package known

import "slices"

// printouts are tried in order, and a number belongs to the first that explains it.
var printouts = slices.Concat(robotSoftware, devices, unityMathematics, panda3D, graphics, maths, robotArms, byContext)

// byContext holds the rows of every field that have no Pattern. The first that fits gives the
// form of the named numbers in a text.
var byContext = []Printout{
	{
		Program: "Core Motion", Looks: `CMRotationMatrix(m11: …)`, Source: "programs that use it",
		Context: `CMRotationMatrix|attitude\.rotationMatrix`, Form: "ios:dcm",
	},
	{
		Program: "Core Motion", Looks: `CMQuaternion(x: …), attitude.roll, motionYaw`, Source: "programs that use it; SensorLog's headers",
		Context: `CMQuaternion|CMAttitude|CMDeviceMotion|[mM]otion\??\.attitude|motionYaw|motionQuaternion`, Unless: `180(?:\.0)? ?/|[dD]egrees`,
		Form: "ios:rad", Bounded: true,
	},
	{
		Program: "MAVLink", Looks: `ATTITUDE {roll : …}, AHRS2 {…}, or as JSON`, Source: "its definitions of ATTITUDE, AHRS2 and VISION_POSITION_ESTIMATE; its output, as quoted",
		Context: message(mavlinkAngles) + `|\bATTITUDE\.roll|["'](?:ATTITUDE|AHRS2)["']|\brollspeed\b`, Form: "px4:rad", Bounded: true,
	},
	{
		Program: "DroneKit", Looks: `Attitude:pitch=…,yaw=…,roll=…`, Source: "its source",
		Context: `\bAttitude:pitch=`, Form: "px4:rad", Bounded: true,
	},
	{
		Program: "ArduPilot", Looks: `ATT {TimeUS : …, Roll : …}`, Source: "its log structures",
		Context: message(`ATT|AHR2`), Form: "aerospace:deg",
	},
	{
		Program: ".NET, SceneKit, DOMMatrix", Looks: `M11:… M12:… … M44:…`, Source: ".NET's source; SceneKit's output, as quoted; MDN",
		Context: `\bM44"?:|SCNMatrix4|CATransform3D|DOMMatrix|CSSMatrix`, Form: "matrix", ByColumns: true,
	},
	{
		Program: "three.js", Looks: `_x, _y, _z and _order, in any order`, Source: "running it",
		Context: `\bisEuler\b|\b_order"?:`, Form: "threejs:intrinsic-xyz:rad", Settings: threeOrder,
	},
	{
		Program: "Blender", Looks: `<Euler (…), order=…>, in any order`, Source: "mathutils' source",
		Context: `<Euler \(|rotation_euler\.[xyz]`, Form: "blender:extrinsic-xyz:rad", Settings: blenderMode,
	},
	{
		Program: "Unreal", Looks: `RelativeRotation=(…), in any order`, Source: "its editor's copies",
		Context: `RelativeRotation=|LogBlueprintUserMessages`, Form: "unreal:deg",
	},
	{
		Program: "MATLAB", Looks: `>> [yaw, pitch, roll] = quat2angle(q)`, Source: "dcm2angle's reference page; quat2angle's, as quoted",
		Context: `(?:quat|dcm)2angle\([^"'\n]*\)`, Unless: `rad2deg|180 ?/`, Form: "intrinsic-zyx:rad",
	},
	{
		Program: "DJI", Looks: `GimbalYawDegree="…"`, Source: "the Mavic 3 Enterprise manual",
		Context: `(?:Gimbal|Flight) ?Yaw ?Degree`, Form: "aerospace:deg",
	},
	{
		Program: "static_transform_publisher", Looks: `--yaw … --pitch … --roll …`, Source: "tf2's source",
		Context: `static_transform_publisher`, Form: "ros:rad",
	},
	{
		Program: "ROS", Looks: `geometry_msgs.msg.Quaternion(x=…)`, Source: "its messages, as printed",
		Context: `geometry_msgs|sensor_msgs|frame_id|- Rotation: in `, Form: "ros:quat-xyzw",
	},
	{
		Program: "Unity", Looks: `m_LocalRotation: {x:, y:, z:, w:}`, Source: "its scene files",
		Context: `m_LocalRotation|UnityEditor\.`, Form: "unity:quat-xyzw",
	},
	{
		Program: "Blender", Looks: `<Quaternion (w=…)>`, Source: "mathutils' source",
		Context: `<Quaternion \(w=|<Matrix [34]x[34] `, Form: "blender:quat-wxyz",
	},
	{
		Program: "Core Motion", Looks: `m11 … m33, with --from ios`, Source: "programs that use it",
		Context: `(?:\b|_)m11\b`, Unless: `m(?:00|14|41|44)\b`, Platform: "ios", Form: "ios:dcm",
	},
}
