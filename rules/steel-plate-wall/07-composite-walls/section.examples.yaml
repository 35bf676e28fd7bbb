format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.2.1 the thickest plate sets the strength
    given: {diaphragmThickness: 18}
    expect: {f: 295 MPa}
  - name: 7.3.4 end column at the start, without diaphragms
    given: {construction: tied, cells: null, strengthenedEnds: [{at: start, length: 400, thickness: 350, plateThickness: 12}]}
    expect: {A_s: 30124.0 mm2, A_c: 289876.0 mm2, EI_x: 3682990.0 kN*m2, EI_y: 128176.0 kN*m2}
  - name: 7.3.4 centroid with one diaphragm
    given: {cells: [{id: c, length: 200, repeat: 1}, {id: wide, length: 1400}]}
    expect: {W1/c: {sum_x: 200 mm}}
  - name: 7.3.4 end column at the far end
    given: {construction: tied, cells: null, strengthenedEnds: [{at: end, length: 400, thickness: 350, plateThickness: 12}]}
    expect: {EI_x: 3682990.0 kN*m2}
  - name: 7.3.4 unequal chambers
    given: {cells: [{id: c, length: 200, repeat: 2}, {id: wide, length: 1200}]}
    expect: {EI_x: 2472520.0 kN*m2}
  - name: 7.2.1 the thicker of two ends is the thickest face
    subject: W1
    given: {length: 2000, strengthenedEnds: [{id: a, at: start, length: 200, thickness: 150, plateThickness: 8}, {id: b, at: end, length: 200,
      thickness: 150, plateThickness: 12}]}
    expect: {t_face: 12 mm}
  - name: 3.2.4 a design strength above the grade's is not used
    given: {steelStrength: 400}
    expect: {f: 305 MPa, N_u: 10959.57 kN}
  - name: 3.2.4 a design strength below the grade's is used
    given: {steelStrength: 280}
    expect: {f: 280 MPa}
  - name: 3.2.4 shear and tensile strengths above the grade's
    given: {shearStrength: 250, tensileStrength: 600}
    expect: {f_v: 175 MPa, f_u: 470 MPa}
  - name: 3.2.6 the cube strength given as the design strength
    given: {concreteStrength: 40, concreteModulus: 45000}
    expect: {f_c: 19.1 MPa, E_c: 32500 MPa}
  - name: 3.2.4 low characteristic strengths do not ease the slenderness, seams or base
    given: {yieldStrength: 235, prismStrength: 15}
    expect: {f_y: 355 MPa, f_ck: 26.8 MPa}
  - name: 3.2.4 cold-formed sections given as hot-rolled
    given: {construction: sections, steel: Q235B}
    expect: {f: 205 MPa, f_v: 120 MPa}
  - name: 3.2.4 sections need no forming route
    given: {construction: sections, forming: null}
    expect: {f: 300 MPa}
  - name: 3.2.4 hot-rolled tubes keep their strengths, and have seams
    given: {construction: tubes, steel: Q235B, seamPenetration: 2.5}
    expect: {f: 215 MPa, 7.4.8/least-penetration: fail, 8.3.1/seams: fail}
