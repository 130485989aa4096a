// A patch is one vertex, which only says which patch it is: coefficients come from a texture.

flat out int vertexIndex;

void main() {
    vertexIndex = gl_VertexID;
}
