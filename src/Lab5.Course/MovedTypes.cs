using System.Runtime.CompilerServices;

#pragma warning disable RS0016, RS0041 // The assembly that now holds a type lists it.

// Programs that were compiled when this type lay in this assembly still find it.
[assembly: TypeForwardedTo(typeof(Lab5.Course.Explaining.TypedNumber))]
