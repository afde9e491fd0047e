// A depth-buffered rasteriser. WebGL is often switched off on locked-down and remote desktops; this runs anywhere.

export const NO_VALUE = [150, 150, 150];

export class Raster {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    this.pixels = new Uint32Array(this.image.data.buffer);
    this.depths = new Float32Array(width * height);
    this.faces = new Int32Array(width * height);
  }

  /** Starts a picture. `points` holds x, y and depth for each node, and `palette` red, green and blue for each level. */
  clear(points, palette) {
    this.points = points;
    this.palette = palette;
    this.pixels.fill(0);
    this.depths.fill(-Infinity);
    this.faces.fill(-1);
  }

  colour(level, light) {
    const rgb = this.palette[Math.floor(level)] ?? NO_VALUE;
    return 0xff000000 | ((rgb[2] * light) << 16) | ((rgb[1] * light) << 8) | (rgb[0] * light);
  }

  /** Fills the triangle of nodes a, b and c, whose palette levels are interpolated. */
  triangle(face, a, b, c, levelA, levelB, levelC) {
    const { points, width, depths, pixels, faces } = this;
    const x = points[3 * a],
      y = points[3 * a + 1],
      z = points[3 * a + 2];
    const ux = points[3 * b] - x,
      uy = points[3 * b + 1] - y,
      uz = points[3 * b + 2] - z;
    const vx = points[3 * c] - x,
      vy = points[3 * c + 1] - y,
      vz = points[3 * c + 2] - z;
    const area = ux * vy - uy * vx;
    const left = Math.max(0, Math.ceil(x + Math.min(0, ux, vx)));
    const right = Math.min(width - 1, Math.floor(x + Math.max(0, ux, vx)));
    const top = Math.max(0, Math.ceil(y + Math.min(0, uy, vy)));
    const bottom = Math.min(this.height - 1, Math.floor(y + Math.max(0, uy, vy)));
    if (area === 0 || left > right || top > bottom) return;
    const nx = uy * vz - uz * vy,
      ny = uz * vx - ux * vz;
    const light =
      0.55 + (0.45 * Math.abs(0.2 * nx + 0.4 * ny - 0.89 * area)) / Math.sqrt(nx * nx + ny * ny + area * area);
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const s = ((column - x) * vy - (row - y) * vx) / area;
        const t = ((row - y) * ux - (column - x) * uy) / area;
        if (s < -1e-5 || t < -1e-5 || s + t > 1 + 1e-5) continue;
        const at = row * width + column;
        const depth = z + s * uz + t * vz;
        if (depth <= depths[at]) continue;
        depths[at] = depth;
        faces[at] = face;
        pixels[at] = this.colour(levelA + s * (levelB - levelA) + t * (levelC - levelA), light);
      }
    }
  }

  /** Draws a line element, `radius` pixels to each side. */
  bar(face, a, b, levelA, levelB, radius) {
    const { points, width, height } = this;
    const dx = points[3 * b] - points[3 * a],
      dy = points[3 * b + 1] - points[3 * a + 1],
      dz = points[3 * b + 2] - points[3 * a + 2];
    const steps = Math.min(20000, Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1)));
    for (let i = 0; i <= steps; i++) {
      const t = i / steps;
      const x = Math.round(points[3 * a] + t * dx),
        y = Math.round(points[3 * a + 1] + t * dy);
      const depth = points[3 * a + 2] + t * dz + 2 * radius;
      for (let row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
        for (let column = Math.max(0, x - radius); column <= Math.min(width - 1, x + radius); column++) {
          const at = row * width + column;
          if (depth <= this.depths[at]) continue;
          this.depths[at] = depth;
          this.faces[at] = face;
          this.pixels[at] = this.colour(levelA + t * (levelB - levelA), 0.9);
        }
      }
    }
  }

  /** Darkens the pixels where one face meets another: edges that are exactly as hidden as their faces. */
  outline(selected) {
    const { width, faces, pixels } = this;
    for (let at = 0; at < faces.length - width; at++) {
      const face = faces[at];
      if (face < 0) continue;
      if (face === selected) pixels[at] = 0xff8e2be0;
      if (face !== faces[at + 1] || face !== faces[at + width] || faces[at - 1] < 0 || faces[at - width] < 0) {
        const half = (pixels[at] >> 1) & 0x7f7f7f;
        pixels[at] = 0xff000000 | (half + ((half >> 2) & 0x1f1f1f));
      }
    }
  }

  hides(node) {
    const [x, y, depth] = this.points.subarray(3 * node, 3 * node + 3);
    return this.depths[Math.round(y) * this.width + Math.round(x)] > depth + 8;
  }
}
