// What a run hands to the fragment shader. That shader reads no uniform and no gl_FragCoord, because llvmpipe
// fetches those again for every pixel.

// xy: from the run's start to this pixel. z: the reach of the disc that the run before has drawn there, or 0.
// It is not noperspective: Mesa's clipper interpolates such a value by x alone, which fails on an upright edge.
VARYING vec3 fromStart;
flat VARYING vec4 stepsX, stepsY, inverseSquares; // of the four segments
flat VARYING vec4 ink;                            // the colour, and how far from the curve it reaches
