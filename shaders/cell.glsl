// A cell is a rational Bezier patch, or a part of one, that is drawn as an even grid. Cell k has texels 3 k on.

struct Cell {
    int first;    // the texel of its first control point: eye space in xyz, and the weight in w
    ivec2 degree;
    int reversed; // bit s is set if side s runs against the edge that it shares
    ivec2 steps;
    float zOrigin;
    vec4 corners; // its lowest and highest (u, v) on the patch
};

Cell cellAt(int k) {
    ivec4 patchOf = ivec4(texel(3 * k));
    vec4 grid = texel(3 * k + 1);
    return Cell(patchOf.x, patchOf.yz, patchOf.w, ivec2(grid.xy), grid.z, texel(3 * k + 2));
}
