format: 1
from: ../example-design.yaml
subject: L1
given: 
  L1: {type: coupling-beam, storey: 1, depth: 450, flangeWidth: 150, webThickness: 8, flangeThickness: 14, steel: Q345, clearSpan: 1100,
       yieldRatio: 0.8, yieldSpread: 100, webDoubler: false, webOpening: false,
       stiffenerSpacing: 150, stiffenerDepth: 422, stiffenerWidth: 70, stiffenerThickness: 10, stiffenerSides: 1}
examples:
  - name: 6.3.8-a a short beam
    expect: {M_p: 438.76 kN*m, V_flexure: 797.75 kN, V_yield: 675.54 kN, shear_yielding: true, s_max: 150 mm, 6.3.8/flange: pass 0.7681, 6.3.8/web: pass 0.71016, 6.3.8/stiffener-spacing: pass 1, 6.3.8/stiffener-width: pass 0.95714, 6.3.8/stiffener-thickness: pass 1}
  - name: 6.3.8 its steel and its web
    expect: {6.3.8/yield-strength: pass 1, 6.3.8/yield-ratio: pass 1, 6.3.8/yield-spread: pass 1, 6.3.8/doubler: pass, 6.3.8/opening: pass, 6.3.8/stiffener-depth: pass 1, 6.3.8/stiffener-sides: pass 0.70313}
  - name: 6.3.8-b a long beam
    given: {depth: 400, flangeThickness: 12, clearSpan: 2400}
    expect: {M_p: 338.5 kN*m, V_flexure: 282.08 kN, V_yield: 601.9 kN, shear_yielding: false, 6.3.8/flange: not-applicable}
  - name: 6.3.8 the wrong steel and a weakened web
    given: {steel: Q390, yieldRatio: 0.85, yieldSpread: 120, webDoubler: true, webOpening: true}
    expect: {6.3.8/yield-strength: fail 1.1304, 6.3.8/yield-ratio: fail, 6.3.8/yield-spread: fail, 6.3.8/doubler: fail, 6.3.8/opening: fail}
  - name: 6.3.8 Q355
    given: {steel: Q355}
    expect: {6.3.8/yield-strength: outside-scope E28}
  - name: 6.3.8 slender plates and poor stiffeners
    given: {depth: 650, flangeWidth: 250, stiffenerThickness: 8}
    expect: {6.3.8/flange: fail, 6.3.8/web: fail, 6.3.8/stiffener-spacing: fail, 6.3.8/stiffener-depth: fail, 6.3.8/stiffener-sides: fail, 6.3.8/stiffener-width: fail, 6.3.8/stiffener-thickness: fail}
  - name: 6.3.8 a deep beam stiffened on both sides
    given: {depth: 650, webThickness: 12, stiffenerSides: 2}
    expect: {6.3.8/stiffener-sides: pass, 6.3.8/stiffener-thickness: fail 1.2}
  # 2 M_p/a is 1050 kN against 682 kN in shear, and the outstand is 121/12 against 8*sqrt(235/345).
  - name: 6.3.8-beam a short beam between two walls couples them, whatever it is called
    subject: S
    given: {S: {type: beam, storey: 1, wallEnds: 2, pinnedInPlane: false, depth: 450, flangeWidth: 250, webThickness: 8, flangeThickness: 12, steel: Q345B, clearSpan: 1100}}
    expect: {6.3.8/flange: fail 1.5272}
  - name: 6.3.8 not if it ends on a column
    like: 6.3.8-beam
    given: {wallEnds: 1}
    expect: {6.3.8/flange: none}
  - name: 6.3.8 unless its joints say otherwise
    like: 6.3.8-beam
    given: {wallEnds: 1, J1: {type: side-plate-joint, storey: 1, beam: S, wall: W1}, J2: {type: end-plate-joint, storey: 1, beam: S, wall: W1}}
    expect: {6.3.8/flange: fail}
  - name: 6.3.8 nor if an end is pinned
    like: 6.3.8-beam
    given: {J1: {type: pinned-joint, storey: 1, beam: S, wall: W1}}
    expect: {6.3.8/flange: none}
  - name: 6.3.8 nor if it is long
    like: 6.3.8-beam
    given: {clearSpan: 4000, wallEnds: null}
    expect: {6.3.8/flange: none}
  - name: 6.3.8 a short one must say where it ends
    like: 6.3.8-beam
    given: {wallEnds: null}
    expect: {6.3.8/flange: needs-data beam.wallEnds}
