format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.4.1 beams hold the flange wall, met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}]}
    expect: {W1/s: {7.4.1/held: pass}}
  - name: 7.4.1 beams hold the flange wall, not met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: false}]}
    expect: {W1/s: {7.4.1/held: fail}}
  - name: 7.4.1 slenderness of the flange wall, not met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], Flange: {length: 800, cells: [{id: c, repeat: 4}], effectiveLengthX: 4800}}
    expect: {W1/s: {7.4.1/slenderness: fail 1.0285, holds: false}}
  - name: 7.4.1 length of the flange wall, not met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], Flange: {length: 780, cells: [{id: c, length: 195, repeat: 4}]}}
    expect: {W1/s: {7.4.1/flange: fail 1.02564, holds: false}}
  - name: 7.4.1-a flange wall as a support, length exactly four thicknesses
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], steel: Q355, concrete: C40, Flange: {thickness: 200 mm,
      length: 800 mm, plateThickness: 6 mm, diaphragmThickness: 6 mm, cells: [{id: c, repeat: 4}]}}
    expect: {W1/s: {lambda_0: 0.1382, 7.4.1/slenderness: pass 0.64281, 7.4.1/flange: pass 1}}
  - name: 7.4.1 beams hold the end column, met
    given: {cells: [{id: c, repeat: 5}], strengthenedEnds: [{id: e, at: end, length: 600, thickness: 600, plateThickness: 16, endColumn: true,
      heldByBeams: true}]}
    expect: {W1/e: {7.4.1/held: pass}}
  - name: 7.4.1 slenderness of the end column, met
    given: {cells: [{id: c, repeat: 5}], strengthenedEnds: [{id: e, at: end, length: 600, thickness: 600, plateThickness: 16, endColumn: true,
      heldByBeams: true}]}
    expect: {W1/e: {7.4.1/slenderness: pass 0.774943}}
  - name: 7.4.1 side of the end column, on the limit
    given: {cells: [{id: c, repeat: 5}], strengthenedEnds: [{id: e, at: end, length: 600, thickness: 300, plateThickness: 16, endColumn: true,
      heldByBeams: true}]}
    expect: {W1/e: {7.4.1/column: pass 1}}
  - name: 7.4.1 side of the end column, beyond the limit
    given: {cells: [{id: c, repeat: 5}], strengthenedEnds: [{id: e, at: end, length: 600, thickness: 294, plateThickness: 16, endColumn: true,
      heldByBeams: true}]}
    expect: {W1/e: {7.4.1/column: fail}}
  - name: 7.4.1 side of the end column, not met
    given: {cells: [{id: c, repeat: 5}], strengthenedEnds: [{id: e, at: end, length: 600, thickness: 600, plateThickness: 16, endColumn: true,
      heldByBeams: true}], thickness: 310}
    expect: {W1/e: {7.4.1/column: fail, holds: false}}
  - name: 7.4.1 side of the end column, not met (2)
    given: {cells: [{id: c, length: 220, repeat: 6}], strengthenedEnds: [{id: e, at: end, length: 280, thickness: 600, plateThickness: 16,
      endColumn: true, heldByBeams: true}]}
    expect: {W1/e: {7.4.1/column: fail 1.07143, holds: false}}
  - name: 7.4.2-a T-shaped wall, grade 3, axial ratio and concrete share
    given: {steel: Q355, concrete: C40, thickness: 150 mm, length: 1600 mm, plateThickness: 5 mm, diaphragmThickness: 5 mm,
      gravityAxialForce: 5800 kN, shape: T, building: {seismicGrade: 3}}
    expect: {n: 0.52922, n_limit: 0.6, alpha_c: 0.3794, alpha_c_limit: 0.45, 7.4.2: pass 0.88203, 7.4.3: pass 0.84311}
  - name: 7.4.2 axial ratio, not met
    given: {shape: L, gravityAxialForce: 6600}
    expect: {7.4.2: fail 1.00369}
  - name: 7.4.3-a L-shaped wall, grade 2, concrete share too high
    given: {steel: Q235, concrete: C50, thickness: 200 mm, length: 1600 mm, plateThickness: 5 mm, diaphragmThickness: 5 mm,
      gravityAxialForce: 5200 kN, shape: L, building: {seismicGrade: 2}, cells: [{id: c, length: 266.7, repeat: 6}]}
    expect: {n: 0.44299, n_limit: 0.55, alpha_c: 0.58515, alpha_c_limit: 0.5, 7.4.2: pass 0.80543, 7.4.3: fail 1.1703}
  - name: 7.4.3 share of the concrete, outside the standard
    given: {gravityAxialForce: 6600}
    expect: {7.4.3: outside-scope}
  - name: 7.4.3 share of the concrete, not met
    given: {gravityAxialForce: 8000, concrete: C60}
    expect: {7.4.3: fail}
  - name: 7.4.4 axial ratio of a straight wall, met
    given: {gravityAxialForce: 5400}
    expect: {7.4.4/axial: pass 0.98544}
  - name: 7.4.4 slenderness of a straight wall, not met
    given: {effectiveLengthY: 4200}
    expect: {7.4.4/slenderness: fail 1.03512}
  - name: 7.4.4-a straight wall, grade 2, lowered axial ratio limit exceeded
    given: {steel: Q355, concrete: C50, thickness: 200 mm, length: 2400 mm, plateThickness: 6 mm, diaphragmThickness: 6 mm,
      gravityAxialForce: 10800 kN, effectiveLengthY: 3600 mm, shape: straight, building: {seismicGrade: 2}, cells: [{id: c, length: 240,
      repeat: 10}]}
    expect: {n: 0.47568, n_limit: 0.45, alpha_c: 0.44643, alpha_c_limit: 0.5, 7.4.4/axial: fail 1.0571, 7.4.3: pass 0.89287, lambda: 44.827,
      7.4.4/slenderness: pass 0.6887}
  - name: 7.4.4 a gravity force that the persistent combinations belie
    subject: W1
    given: {gravityAxialForce: 700, N: 12000}
    expect: {7.4.4/axial: fail 1.09493 caution}
  - name: 7.4.1 a short flange that nobody counts on breaks no rule
    subject: W1
    given: {supports: [{id: s, at: start, by: Flange}], Flange: {length: 600, cells: [{id: c, repeat: 3}]}}
    expect: {supported_edges: 2, 7.3.2: pass, W1/s: {7.4.1/flange: not-applicable}}
