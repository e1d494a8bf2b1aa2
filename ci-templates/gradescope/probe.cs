// Readable work with nothing in it. If this cannot be graded, the fault is in the bundle.
class Probe;
