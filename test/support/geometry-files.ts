/** A small tree in C++ and C with a class hierarchy, a cycle of calls, and a name that two files define. */
export const GEOMETRY = {
    'geo/base.hpp': `class Base {
public:
    int id;
    virtual void draw();
    int rank();
};
`,
    'geo/shape.hpp': `#include "base.hpp"
class Shape : public Base {
public:
    /** The area, <b>scaled</b>. */
    double area(int scale, int digits);
    void draw();
};
int walk(int depth);
`,
    'geo/shape.cpp': `#include "shape.hpp"
double Shape::area(int scale, int digits) {
    return walk(scale) * id;
}
int descend(int depth) { return walk(depth - 1); }
int walk(int depth) {
    return descend(depth); // walk
}
`,
    'main.cpp': `#include "geo/shape.hpp"
int main(int count) {
    Shape shape;
    double total = shape.area(count, 2);
    return walk(count) + twin() + nowhere();
}
`,
    'one/twin.c': 'int twin(void) { return 1; }\n',
    'two/twin.c': 'int twin(void) { return walk(2); }\n'
};
