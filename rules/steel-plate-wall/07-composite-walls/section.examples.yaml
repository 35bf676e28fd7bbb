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
