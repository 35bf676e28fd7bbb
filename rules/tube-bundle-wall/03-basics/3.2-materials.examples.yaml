format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 3.2.2 Q355B
    given: {steel: Q355B}
    expect: {3.2.2/grade: pass, 3.2.2/quality: pass}
  - name: 3.2.2 Q390A
    given: {steel: Q390A}
    expect: {3.2.2/grade: fail should, 3.2.2/quality: fail shall}
  - name: 3.2.2 no quality class
    expect: {3.2.2/quality: needs-data wall.steel}
  - name: 3.2.3 the right products
    subject: building
    given: {tubeClass: I, stripTolerance: B}
    expect: {3.2.3/tubes: pass, 3.2.3/strip: pass, 3.2.4: manual}
  - name: 3.2.3 the wrong ones
    subject: building
    given: {tubeClass: II, stripTolerance: N}
    expect: {3.2.3/tubes: fail, 3.2.3/strip: fail}
  - name: 3.2.4 Q235 cold-formed
    given: {steel: Q235}
    expect: {f: 205 MPa, f_v: 120 MPa, f_y: 235 MPa, f_u: 370 MPa, f_fw: 140 MPa}
  - name: 3.2.4 Q355 cold-formed
    given: {steel: Q355}
    expect: {f: 300 MPa, f_v: 175 MPa, f_y: 355 MPa, f_u: 470 MPa, f_fw: 195 MPa}
  - name: 3.2.4 Q235 plate
    given: {steel: Q235, forming: hot-rolled}
    expect: {f: 215 MPa, f_v: 125 MPa, f_fw: 160 MPa}
  - name: 3.2.4 a grade with no cold-formed strength
    given: {steel: Q420}
    expect: {6.2.1-1: needs-data wall.steelStrength}
  - name: 3.2.5 C30, self-compacting
    given: {concrete: C30, building: {infill: self-compacting}, Z1: {type: column, storey: 1, concrete: C80}}
    expect: {3.2.5/grade: pass, building: {3.2.5/self-compacting: pass}, Z1: {3.2.5/grade: pass}}
  - name: 3.2.5 C25, ordinary
    given: {concrete: C25, building: {infill: ordinary}, Z1: {type: column, storey: 1, concrete: C25}}
    expect: {3.2.5/grade: fail, building: {3.2.5/self-compacting: fail}, Z1: {3.2.5/grade: fail}}
  - name: 3.2.5 above C80
    given: {concrete: C90}
    expect: {3.2.5/grade: outside-scope, 6.2.1-1: needs-data wall.concreteStrength}
  # The shear resistance stays 0.5*175*2*4*1800 = 1260 kN.
  - name: 3.2.4 stated strengths above the grade do not count
    given: {steelStrength: 400, yieldStrength: 460, shearStrength: 250, tensileStrength: 600, V: 1400}
    expect: {f: 300 MPa, f_y: 345 MPa, f_v: 175 MPa, f_u: 470 MPa, 6.2.11: fail 1.1111 caution}
  - name: 3.2.4 stated strengths below the grade count
    given: {steelStrength: 250, yieldStrength: 300, shearStrength: 150, tensileStrength: 400}
    expect: {f: 250 MPa, f_y: 300 MPa, f_v: 150 MPa, f_u: 400 MPa}
  # An inner cell has 2168 mm2 of steel: 360*2168 + 19.1*27832 = 1312 kN.
  - name: 3.2.4 stated strengths stand where the grade has none
    given: {steel: Q420, steelStrength: 360, diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
    expect: {f: 360 MPa, 6.2.1-1: pass, W1/inner: {N_u1: 1312.0 kN}}
  - name: 3.2.4 or where the plate is beyond the cold-formed table
    given: {plateThickness: 22, steelStrength: 280, diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
    expect: {W1/inner: {N_u1: 2979.5 kN}}
  - name: 3.2.4 but not at the last row of that table
    given: {steel: Q390, plateThickness: 20, steelStrength: 280, diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
    expect: {W1/inner: {N_u1: 3197.0 kN}}
  - name: 3.2.4 a stated yield stands for a thin plate of Q345GJ
    given: {steel: Q345GJ, forming: hot-rolled, steelStrength: 310, yieldStrength: 345}
    expect: {N_uk: 12179.6 kN}
  - name: 3.2.5 stated properties above the grade do not count
    given: {concreteStrength: 35, prismStrength: 50, concreteModulus: 40000}
    expect: {f_c: 19.1 MPa, f_ck: 26.8 MPa, E_c: 32500 MPa, 6.2.1-1: pass caution}
  - name: 3.2.5 stated properties stand above C80
    given: {concrete: C90, concreteStrength: 40, prismStrength: 56, concreteModulus: 39000}
    expect: {f_c: 40 MPa, N_uk: 19609.9 kN, 6.2.1-1: pass, 3.2.5/grade: outside-scope}
