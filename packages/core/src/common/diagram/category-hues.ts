/**
 * The hues that tell categories apart, such as the languages of a tree by their rank. Neighbours in this list are far apart on
 * the colour wheel, since neighbours by size often touch in a picture.
 */
export const HUES = [250, 55, 165, 330, 95, 205, 20, 290, 135];
