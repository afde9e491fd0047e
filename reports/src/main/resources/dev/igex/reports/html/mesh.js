import { figure, make, swatch, titled } from "./dom.js";
import { decode, longest, Solid } from "./solid.js";
import { Viewport } from "./viewport.js";

const MATERIAL_COLOURS = [
  [126, 172, 222],
  [240, 178, 106],
  [134, 200, 150],
  [200, 156, 216],
  [226, 136, 136],
  [116, 202, 206],
  [212, 204, 120],
  [182, 162, 146],
];
// From blue to red through a light middle, which stays apart for the colour-blind.
const BANDS = [
  [52, 84, 176],
  [70, 128, 200],
  [110, 170, 218],
  [164, 208, 228],
  [218, 232, 214],
  [250, 228, 150],
  [250, 184, 100],
  [240, 130, 72],
  [218, 74, 52],
  [176, 28, 48],
];
const MOST_IN_LEGEND = 24;

function legendRow(colour, text) {
  return make("div", {}, swatch(colour), text);
}

function byMaterial(mesh) {
  const indexes = decode(mesh.material, Int32Array);
  const rows = mesh.materials
    .slice(0, MOST_IN_LEGEND)
    .map((name, i) => legendRow(`rgb(${MATERIAL_COLOURS[i % MATERIAL_COLOURS.length]})`, name));
  return {
    onFaces: true,
    palette: MATERIAL_COLOURS,
    levels: Float32Array.from(indexes, (index) => (index % MATERIAL_COLOURS.length) + 0.5),
    legend: [...rows, mesh.materials.length > MOST_IN_LEGEND && `and ${mesh.materials.length - MOST_IN_LEGEND} more`],
  };
}

function byValue(encoded, onFaces) {
  const values = decode(encoded, Float32Array);
  const known = values.filter(Number.isFinite);
  const low = known.reduce((a, b) => Math.min(a, b), Infinity);
  const range = known.reduce((a, b) => Math.max(a, b), -Infinity) - low;
  const bound = (band) => figure(low + (range * band) / BANDS.length);
  const bands = BANDS.map((rgb, band) =>
    legendRow(`rgb(${rgb})`, range > 0 ? `${bound(band)} to ${bound(band + 1)}` : bound(0)),
  );
  return {
    onFaces,
    palette: BANDS,
    levels: values.map((value) => 0.001 + ((BANDS.length - 0.002) * (value - low)) / (range || 1)),
    legend: [
      ...bands.slice(0, range > 0 ? BANDS.length : Math.min(1, known.length)).reverse(),
      known.length < values.length && legendRow("#969696", "no value"),
    ],
  };
}

/** The 3D view of a mesh, beside its controls and tables. */
export class MeshView {
  constructor(mesh) {
    this.mesh = mesh;
    this.details = make("div.details", { "aria-live": "polite" });
    this.solid = new Solid(mesh, (face) => this.describe(face));
    this.viewport = new Viewport(
      this.solid,
      "Drag or use the arrow keys to rotate, with Shift to pan, scroll or + and − to zoom",
    );
    this.legend = make("div.legend");
    this.viewport.element.append(this.legend);
    this.cases = [...new Set([...mesh.steps.map((step) => step.name), ...mesh.results.map((result) => result.case)])];
    this.caseChoice = make(
      "select",
      { name: "case", onchange: () => this.chooseCase() },
      this.cases.map((name) => make("option", {}, name)),
    );
    this.colourChoice = make("select", { name: "colour", onchange: () => this.chooseColour() });
    this.slider = make("input", { type: "range", min: 0, max: 100, value: 0, oninput: () => this.update() });
    this.factor = make("output");
    this.deformation = make("label", {}, make("span", {}, "Deformed shape"), this.slider, this.factor);
    this.edges = make("input", { type: "checkbox", checked: true, onchange: () => this.update() });
    this.glyphs = make("input", { type: "checkbox", checked: true, onchange: () => this.update() });
    const controls = make(
      "div.choices",
      {},
      this.cases.length > 0 && make("label", {}, make("span", {}, "Case"), this.caseChoice),
      make("label", {}, make("span", {}, "Colour by"), this.colourChoice),
      this.deformation,
      make("label", {}, this.edges, "Element edges"),
      mesh.steps.length > 0 &&
        make(
          "label",
          {},
          this.glyphs,
          ["supports", "forces", "moments"].flatMap((kind) => [swatch(`var(--${kind})`), kind]),
        ),
    );
    const remarks = mesh.remarks.map((text) => make("p.remark", {}, text));
    this.element = make(
      "div.split",
      {},
      this.viewport.element,
      make("aside", {}, remarks, controls, make("div.panel", {}, mesh.tables.map(titled)), this.details),
    );
    this.chooseCase();
  }

  chooseCase() {
    const { mesh } = this;
    const name = this.cases[this.caseChoice.selectedIndex];
    const step = mesh.steps.find((own) => own.name === name);
    this.vectors = Object.fromEntries(
      step ? ["supports", "forces", "moments"].map((kind) => [kind, decode(step[kind], Float32Array)]) : [],
    );
    const results = mesh.results.filter((result) => result.case === name);
    const motion = results.find((result) => result.motion)?.motion;
    this.solid.motion = motion && decode(motion, Float32Array);
    this.deformation.hidden = !motion;
    this.colourings = [
      ["material", () => byMaterial(mesh)],
      ["aspect ratio", () => byValue(mesh.aspect, true)],
      ["Jacobian ratio", () => byValue(mesh.jacobian, true)],
      ...results.map((result) => [result.name, () => byValue(result.values, result.onFaces)]),
    ];
    const before = this.colourChoice.value;
    this.colourChoice.replaceChildren(
      ...this.colourings.map(([title]) => make("option", { selected: title === before }, title)),
    );
    this.chooseColour();
  }

  chooseColour() {
    const [title, build] = this.colourings[this.colourChoice.selectedIndex];
    this.solid.colouring = build();
    this.legend.replaceChildren(make("div", {}, make("h2", {}, title), this.solid.colouring.legend));
    this.update();
  }

  update() {
    const { solid } = this;
    // At the slider's end, the greatest displacement is drawn as a fifth of the model's size.
    solid.exaggeration = solid.motion
      ? ((this.slider.value / 100) * 0.4 * solid.radius) / (longest(solid.motion) || 1)
      : 0;
    this.factor.value = `× ${Number(solid.exaggeration.toPrecision(3))}`;
    solid.edges = this.edges.checked;
    solid.glyphs = this.glyphs.checked ? this.vectors : {};
    this.viewport.redraw();
  }

  describe(face) {
    const { elements, material, materials } = this.mesh;
    if (face >= 0)
      this.details.replaceChildren(
        make(
          "h2",
          {},
          `Element ${decode(elements, Int32Array)[face]}`,
          make("small", {}, materials[decode(material, Int32Array)[face]]),
        ),
      );
    else this.details.replaceChildren();
  }
}
