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
    expect: {6.2.1-1: outside-scope}
  - name: 3.2.5 C30, self-compacting
    given: {concrete: C30, building: {infill: self-compacting}, Z1: {type: column, storey: 1, concrete: C80}}
    expect: {3.2.5/grade: pass, building: {3.2.5/self-compacting: pass}, Z1: {3.2.5/grade: pass}}
  - name: 3.2.5 C25, ordinary
    given: {concrete: C25, building: {infill: ordinary}, Z1: {type: column, storey: 1, concrete: C25}}
    expect: {3.2.5/grade: fail, building: {3.2.5/self-compacting: fail}, Z1: {3.2.5/grade: fail}}
  - name: 3.2.5 above C80
    given: {concrete: C90}
    expect: {3.2.5/grade: outside-scope, 6.2.1-1: outside-scope}
