using System.Runtime.CompilerServices;

// Programs that were compiled when this type lay in this assembly still find it.
[assembly: TypeForwardedTo(typeof(Lab5.Course.Explaining.TypedNumber))]
