export const determinant = (a, b, c) =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

// The volume inside triangles, which is negative if they face inward. Each point takes `stride` numbers.
export function volumeOf(points, indices, stride = 3) {
  const corner = (n) => [0, 1, 2].map((axis) => points[stride * indices[n] + axis] - points[axis]);
  let volume = 0;
  for (let n = 0; n < indices.length; n += 3) volume += determinant(corner(n), corner(n + 1), corner(n + 2)) / 6;
  return volume;
}

export const scaleOf = (matrix) => determinant(matrix.slice(0, 3), matrix.slice(4, 7), matrix.slice(8, 11));
