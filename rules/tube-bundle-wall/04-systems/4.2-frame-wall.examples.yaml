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
      1: {V_fx_raised: 1836 kN, V_fy_raised: 1000 kN, 4.2.3: manual, 4.2.3/frame-x: fail 1.4806, 4.2.3/frame-y: pass 0.80645}
      2: {V_fx_raised: 1836 kN, 4.2.3: manual, 4.2.3/frame-x: pass 0.96075}
      3: {V_fx_raised: 1836 kN, V_fy_raised: 1020 kN, 4.2.3/frame-x: needs-data storey.frameFactorX, 4.2.3/frame-y: pass 1}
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
  - name: 4.2.5 a cross wall in the basement braces nothing above it
    given: {1: {basement: true}, 2: {basement: false}, 3: {basement: false}, 4: {basement: false}, W1: {direction: y}, W2: {type: wall, use: plain, storey: 2, direction: x}}
    expect: {4.2.5: fail}
  - name: 4.2.2-token with a tenth of the overturning or less, the rules of a wall structure hold
    subject: W1
    given: {direction: x, seismicShear: 450, 1: {shearX: 1000, shearY: 1000},
            building: {overturningX: 1000, frameOverturningX: 60, overturningY: 1000, frameOverturningY: 80}}
    expect: {4.1.1/base-shear: fail 1.5 shall, 4.1.3: fail should, building: {4.1.1/both-directions: fail, 4.2.5: fail repeated}}
  - name: 4.2.2 the limit on one wall goes by the share in its own direction
    like: 4.2.2-token
    given: {building: {frameOverturningX: 300}, W2: {type: wall, use: plain, storey: 1, direction: y, seismicShear: 450}}
    expect: {4.1.1/base-shear: not-applicable, W2: {4.1.1/base-shear: fail 1.5}}
  - name: 4.2.2 and so along X
    like: 4.2.2-token
    given: {building: {frameOverturningY: 300}}
    expect: {4.1.1/base-shear: fail 1.5}
  - name: 4.2.2-framed a wall structure whose frame takes 30% is a frame-wall structure too
    given: {system: wall, overturningX: 1000, frameOverturningX: 50, overturningY: 1000, frameOverturningY: 300, 2: {floor: precast}}
    expect: {grade_frame: 2, 3.1.1/columns: needs-data, 2: {3.1.5/above-50m: fail caution}}
  - name: 4.2.2 and over half puts it outside the height table
    like: 4.2.2-framed
    given: {frameOverturningX: 600, frameOverturningY: 50}
    expect: {3.1.3: outside-scope}
  # The least of 0.25*8000 and 1.8*1020 is 1836 kN, against 1.2*620 = 744 kN.
  - name: 4.2.3-small a factor that is too small
    like: 4.2.3-a
    given: {1: {frameFactorX: 1.2, frameFactorY: 1.5}}
    expect: {1: {4.2.3/frame-x: fail 2.4677 shall, 4.2.3/frame-y: fail 1.0753}}
  - name: 4.2.3 a factor rounded to three decimals
    like: 4.2.3-a
    given: {1: {frameFactorX: 2.961}}
    expect: {1: {4.2.3/frame-x: pass 1}}
  # The base shears become 1.25*4000 and 1.5*4000 kN, and the largest frame shears 1.1*1020 kN.
  - name: 4.2.3 the shears are first raised to the least storey shear
    like: 4.2.3-a
    given: {1: {shearX: 4000, shearFactorX: 1.25, shearFactorY: 1.5}, 3: {shearFactorX: 1.1, shearFactorY: 1.1}}
    expect: {1: {4.2.3/frame-x: pass 0.80645, 4.2.3/frame-y: pass 0.80645}, 3: {V_fx_raised: 1250 kN, V_fy_raised: 1500 kN}}
  - name: 4.2.3 a frame with a quarter of the base shear needs nothing of the other storeys
    given: {1: {shearX: 4000, frameShearX: 1000}}
    expect: {1: {4.2.3/frame-x: pass 1}}
  - name: 4.2.3 a stair head has no frame to raise
    like: 4.2.3-a
    given: {height: 11.6 m, 5: {frameShearX: null, frameShearY: 0}}
    expect: {5: {4.2.3/frame-y: not-applicable}, 1: {V_fx_raised: 1836 kN}}
