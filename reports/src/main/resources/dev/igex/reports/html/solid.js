import { themeColour } from "./dom.js";
import { Raster } from "./raster.js";

const GLYPH_LENGTH = 44;
// Glyphs behind the mesh show faintly, unless there are more than this.
const MOST_GHOSTS = 500;

export function decode(text, Type) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return new Type(bytes.buffer);
}

/** Returns the greatest length among the x, y, z that end each group of `stride` numbers. */
export function longest(values, stride = 3) {
  let most = 0;
  for (let i = stride - 3; i < values.length; i += stride)
    most = Math.max(most, Math.hypot(values[i], values[i + 1], values[i + 2]) || 0);
  return most;
}

/** The scene of a mesh. Its owner sets `colouring`, `glyphs`, `motion` and `exaggeration`. */
export class Solid {
  constructor(mesh, onPick) {
    this.onPick = onPick;
    this.sizes = decode(mesh.sizes, Int32Array);
    this.outlines = decode(mesh.outlines, Int32Array);
    this.positions = decode(mesh.positions, Float32Array);
    this.radius = longest(this.positions) || 1;
    this.points = new Float32Array(this.positions.length);
    this.buffer = document.createElement("canvas");
    this.reset();
  }

  reset() {
    const flat = this.positions.every((value, i) => i % 3 !== 2 || value === 0);
    Object.assign(this, { turn: flat ? 0 : -0.6, tilt: flat ? 0 : 1.05, magnification: 1.1, x: 0, y: 0 });
  }

  drag(dx, dy, shifted) {
    if (shifted) [this.x, this.y] = [this.x + dx, this.y + dy];
    else [this.turn, this.tilt] = [this.turn + dx / 150, this.tilt - dy / 150];
  }

  zoom(factor, x, y) {
    const growth = Math.max(0.1, Math.min(500, this.magnification * factor)) / this.magnification;
    this.x += (this.x - x + this.width / 2) * (growth - 1);
    this.y += (this.y - y + this.height / 2) * (growth - 1);
    this.magnification *= growth;
  }

  pick(x, y) {
    this.selected = this.raster.faces[Math.round(y * this.density) * this.raster.width + Math.round(x * this.density)];
    this.onPick(this.selected);
  }

  /** Returns the screen's right, down and towards-the-eye directions in the model. */
  axes() {
    const [c, s, ct, st] = [Math.cos(this.turn), Math.sin(this.turn), Math.cos(this.tilt), Math.sin(this.tilt)];
    return [
      [c, -s, 0],
      [-s * ct, -c * ct, -st],
      [-s * st, -c * st, ct],
    ];
  }

  project() {
    const { positions, points, motion, raster, density } = this;
    const scale = (0.47 * Math.min(raster.width, raster.height) * this.magnification) / this.radius;
    const offsets = [raster.width / 2 + this.x * density, raster.height / 2 + this.y * density, 0];
    const moved =
      motion && this.exaggeration ? positions.map((value, i) => value + this.exaggeration * motion[i]) : positions;
    for (const [axis, [a, b, c]] of this.axes().entries()) {
      for (let i = 0; i < points.length; i += 3)
        points[i + axis] = offsets[axis] + scale * (a * moved[i] + b * moved[i + 1] + c * moved[i + 2]);
    }
  }

  fillFaces() {
    const { sizes, outlines, raster } = this;
    const { levels, onFaces } = this.colouring;
    for (let face = 0, start = 0; face < sizes.length; start += Math.abs(sizes[face++])) {
      const size = Math.abs(sizes[face]);
      const node = (i) => outlines[start + (i % size)];
      const level = (i) => levels[onFaces ? face : node(i)];
      const fill = (a, b, c) => raster.triangle(face, node(a), node(b), node(c), level(a), level(b), level(c));
      if (sizes[face] < 0) {
        for (let i = 0; i < Math.max(1, size - 1); i++)
          raster.bar(face, node(i), node(i + 1), level(i), level(i + 1), Math.round((size > 1 ? 2 : 5) * this.density));
      } else if (size <= 4) {
        for (let i = 2; i < size; i++) fill(0, i - 1, i);
      } else {
        // Corners and mid-side nodes alternate: cut off each corner, then fill what is left.
        for (let i = 1; i < size; i += 2) fill(i, i + 1, i + 2);
        for (let i = 5; i < size; i += 2) fill(1, i - 2, i);
      }
    }
  }

  draw(context, width, height) {
    [this.width, this.height] = [width, height];
    this.density = this.sizes.length < 5000 ? 1.5 : 1;
    const [columns, rows] = [Math.round(width * this.density), Math.round(height * this.density)];
    if (this.raster?.width !== columns || this.raster.height !== rows) {
      this.raster = new Raster(columns, rows);
      Object.assign(this.buffer, { width: columns, height: rows });
    }
    this.project();
    this.raster.clear(this.points, this.colouring.palette);
    this.fillFaces();
    if (this.edges) this.raster.outline(this.selected);
    this.buffer.getContext("2d").putImageData(this.raster.image, 0, 0);
    context.drawImage(this.buffer, 0, 0, width, height);
    context.lineWidth = 1.5;
    for (const [kind, vectors] of Object.entries(this.glyphs)) this.drawGlyphs(context, kind, vectors);
    this.drawTriad(context, 48, height - 64);
  }

  /** Forces are arrows, moments have two heads, and a support is a wedge along the direction that it holds. */
  drawGlyphs(context, kind, vectors) {
    const [right, down] = this.axes();
    const most = longest(vectors, 4);
    context.strokeStyle = context.fillStyle = themeColour(kind);
    for (let i = 0; i < vectors.length; i += 4) {
      const [node, ...vector] = vectors.subarray(i, i + 4);
      const hidden = this.raster.hides(node);
      if (hidden && vectors.length > 4 * MOST_GHOSTS) continue;
      const size = Math.hypot(...vector);
      const [dx, dy] = [right, down].map(
        (axis) => (axis[0] * vector[0] + axis[1] * vector[1] + axis[2] * vector[2]) / size,
      );
      const length = kind === "supports" ? 0 : GLYPH_LENGTH * Math.hypot(dx, dy) * Math.max(0.35, size / most);
      context.save();
      context.globalAlpha = hidden ? 0.1 : 1;
      context.translate(this.points[3 * node] / this.density, this.points[3 * node + 1] / this.density);
      context.rotate(Math.atan2(dy, dx));
      const head = (tip) => `M${tip} 0l-9 3.5v-7z`;
      const path = new Path2D(
        Math.hypot(dx, dy) < 0.1
          ? "M3 0a3 3 0 1 0 0 .1"
          : `M0 0H${length}${head(length)}${kind === "moments" ? head(length + 8) : ""}`,
      );
      if (kind !== "supports") context.fill(path);
      context.stroke(path);
      context.restore();
    }
  }

  drawTriad(context, x, y) {
    const [right, down] = this.axes();
    context.strokeStyle = context.fillStyle = themeColour("muted");
    Object.assign(context, { font: "12px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
    for (const [axis, name] of ["X", "Y", "Z"].entries()) {
      context.stroke(new Path2D(`M${x} ${y}l${24 * right[axis]} ${24 * down[axis]}`));
      context.fillText(name, x + 34 * right[axis], y + 34 * down[axis]);
    }
  }
}
