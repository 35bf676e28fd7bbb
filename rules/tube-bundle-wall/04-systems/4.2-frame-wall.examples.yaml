format: 1
from: ../example-design.yaml
given: {system: frame-wall}
examples:
  - name: 4.2.2-low a frame with a tenth of the moment
    given: {height: 24 m, overturningX: 1000, frameOverturningX: 100, overturningY: 1000, frameOverturningY: 300}
    expect: {grade_wall: 3, grade_frame: 4}
  - name: 4.2.2 and with more
    like: 4.2.2-low
    given: {frameOverturningX: 105}
    expect: {grade_wall: 4}
  - name: 4.2.3-a the largest frame shear governs
    given:
      1: {shearX: 8000, frameShearX: 620, shearY: 4000, frameShearY: 620, frameFactorX: 2, frameFactorY: 2}
      2: {frameShearX: 910, frameShearY: 910, frameFactorX: 2.1, frameFactorY: 1.1}
      3: {frameShearX: 1020, frameShearY: 1020}
      4: {frameShearX: 860, frameShearY: 860}
      5: {type: storey, height: 2900, frameShearX: 540, frameShearY: 540}
    expect:
      1: {V_fx_raised: 1836 kN, V_fy_raised: 1000 kN, 4.2.3: manual caution}
      2: {V_fx_raised: 1836 kN, 4.2.3: manual no-caution}
      3: {V_fx_raised: 1836 kN, V_fy_raised: 1020 kN}
      4: {V_fx_raised: 1836 kN}
      5: {V_fx_raised: 1836 kN}
  - name: 4.2.3 an upper segment
    like: 4.2.3-a
    given: {4: {frameSegment: 2, shearX: 3000, shearY: 9000}, 5: {frameSegment: 2}, 1: {shearX: 2000, shearY: 2000}}
    expect: {5: {V_fx_raised: 750 kN, V_fy_raised: 1548 kN}, 3: {4.2.3: not-applicable}}
  - name: 4.2.4-a equal is not less
    subject: S1
    given: {building: {intensity: 8(0.20g)}, 1: {floor: cast-in-place}, S1: {type: wall-spacing, storey: 1, distance: 36 m, floorWidth: 12 m, atEnd: false}}
    expect: {s_max: 36 m, 4.2.4/spacing: fail, 4.2.4/end: not-applicable}
  - name: 4.2.4 a wide floor
    like: 4.2.4-a
    given: {floorWidth: 20 m}
    expect: {4.2.4/spacing: pass 0.9}
  - name: 4.2.4 a topping of 60 mm
    like: 4.2.4-a
    given: {1: {floor: precast-monolithic, topping: 60}, atEnd: true, distance: 12 m}
    expect: {s_max: 24 m, 4.2.4/end: pass 1}
  - name: 4.2.4 a thicker topping
    like: 4.2.4-a
    given: {1: {floor: precast-monolithic, topping: 65}, atEnd: true, distance: 19 m}
    expect: {s_max: 36 m, 4.2.4/end: fail}
  - name: 4.2.4 not at intensity 9
    like: 4.2.4-a
    given: {building: {intensity: 9}, 1: {floor: precast-monolithic, topping: 50}, distance: 5 m}
    expect: {4.2.4/spacing: fail E7}
  - name: 4.2.5 one direction only
    given: {W1: {direction: x}}
    expect: {4.2.5: fail, 4.2.4/described: needs-data}
  - name: 4.2.5 both
    given: {W1: {direction: x}, W2: {type: wall, use: plain, storey: 1, direction: y}}
    expect: {4.2.5: pass}
