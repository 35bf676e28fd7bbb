format: 1
from: ../example-design.yaml
subject: W1/endA/links
examples:
  - name: 6.2.7/bar-spacing on the limit
    subject: W1
    given: {barSpacing: 300}
    expect: {6.2.7/bar-spacing: pass 1}
  - name: 6.2.7/bar-spacing not met
    subject: W1
    given: {barSpacing: 310}
    expect: {6.2.7/bar-spacing: fail}
  - name: 6.2.7/cover on the limit
    subject: W1
    given: {cover: 15}
    expect: {6.2.7/cover: pass 1}
  - name: 6.2.7/cover not met
    subject: W1
    given: {cover: 14}
    expect: {6.2.7/cover: fail}
  - name: 6.2.7/bar-diameter on the limit
    subject: W1
    given: {barDiameter: 8}
    expect: {6.2.7/bar-diameter: pass 1}
  - name: 6.2.7/bar-diameter not met
    subject: W1
    given: {barDiameter: 6}
    expect: {6.2.7/bar-diameter: fail}
  - name: 6.2.7/link-spacing-most on the limit
    given: {spacing: 300}
    expect: {6.2.7/link-spacing-most: pass 1}
  - name: 6.2.7/link-spacing-most not met
    given: {spacing: 310}
    expect: {6.2.7/link-spacing-most: fail}
  - name: 6.2.7/link-spacing-least on the limit
    given: {spacing: 70}
    expect: {6.2.7/link-spacing-least: pass 1}
  - name: 6.2.7/link-spacing-least not met
    given: {spacing: 65}
    expect: {6.2.7/link-spacing-least: fail}
  - name: 6.2.7/link-diameter on the limit
    given: {diameter: 8}
    expect: {6.2.7/link-diameter: pass 1}
  - name: 6.2.7/link-diameter not met
    given: {diameter: 6}
    expect: {6.2.7/link-diameter: fail}
  - name: 6.2.7/link-leg on the limit
    given: {form: C-bar, legLength: 50}
    expect: {6.2.7/link-leg: pass 1}
  - name: 6.2.7/link-leg not met
    given: {form: C-bar, legLength: 45}
    expect: {6.2.7/link-leg: fail}
  - name: 6.2.8 on the limits
    given: {form: flat, thickness: 4, width: 25, spacing: 95, cover: 20}
    expect: {6.2.8/thickness: pass 1, 6.2.8/width: pass 1, 6.2.8/gap: pass 1, 6.2.8/cover: pass 1, 6.2.7/link-diameter: not-applicable}
  - name: 6.2.8 beyond the limits
    given: {form: flat, thickness: 3, width: 24, spacing: 90, cover: 19}
    expect: {6.2.8/thickness: fail, 6.2.8/width: fail, 6.2.8/gap: fail, 6.2.8/cover: fail}
  - name: 6.2.9/spacing not met
    subject: W1
    given: {links: {spacing: 250}, endA: {links: {spacing: 150}}}
    expect: {6.2.9/spacing: fail}
  - name: 6.2.9-1 not met
    subject: W1/endA
    given: {flangeWidth: 600, flangeThickness: 40, links: {form: flat, thickness: 4, width: 25, steel: Q235B}}
    expect: {6.2.9-1: fail 1.81277}
  - name: 6.2.9-a links of 8 mm
    subject: W1/endA
    given: {links: {diameter: 8, spacing: 150, weldResistance: 16}, W1: {links: {spacing: 300}, endB: {links: {spacing: 150}}}}
    expect: {A_1_min: 10.65 mm2, N_LW_min: 14.074 kN, 6.2.9-1: pass 0.21188 E2 E38, 6.2.9-2: pass 0.87965, W1: {6.2.9/spacing: pass 1}}
  - name: 6.2.9-b links of 10 mm
    subject: W1/endA
    given: {links: {weldResistance: 18}}
    expect: {A_1_min: 10.65 mm2, N_LW_min: 21.991 kN, 6.2.9-1: pass 0.1356, 6.2.9-2: fail 1.2217, W1: {6.2.9/spacing: pass 1}}
  - name: 6.2.10/steel not met
    subject: W1
    given: {plateThickness: 4, stiffenerPairs: 0}
    expect: {6.2.10/steel: fail}
  - name: 6.2.10/bars not met
    subject: W1
    given: {barCount: 26, barDiameter: 25}
    expect: {6.2.10/bars: fail}
  - name: 6.2.10-a a usual wall
    subject: W1
    expect: {A_a: 24320 mm2, 6.2.10/total: pass 0.41534 E13, 6.2.10/steel: pass 0.78947, 6.2.10/bars: pass 0.17671}
  - name: 6.2.10-b a short heavy wall
    subject: W1
    given: {length: 850, plateThickness: 20, stiffenerPairs: 0, concrete: C30, barCount: 4, barDiameter: 16, endA: {depth: 300, flangeThickness: 40, webThickness: 20, barDiameter: 16}, endB: {depth: 300, flangeThickness: 40, webThickness: 20, barDiameter: 16}}
    expect: {A_a: 45800 mm2, 6.2.10/total: fail 1.418, 6.2.10/steel: pass 0.22271, 6.2.10/bars: pass 0.35482}
  - name: 6.2.7 one bar a face cannot keep the stated spacing
    subject: W1
    given: {barCount: 2, barSpacing: 200}
    expect: {6.2.7/bar-spacing: fail 2 caution}
  - name: 6.2.7 two bars a face fail with no spacing stated
    subject: W1
    given: {barCount: 5}
    expect: {6.2.7/bar-spacing: fail 1.33333}
  - name: 6.2.7 three could do
    subject: W1
    given: {barCount: 6}
    expect: {6.2.7/bar-spacing: needs-data}
