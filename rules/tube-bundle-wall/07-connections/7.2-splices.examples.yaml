format: 1
from: ../example-design.yaml
subject: S
given:
  W1: {diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
  W2: {type: wall, storey: 2, use: plain, diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
  S: {type: wall-splice, storey: 2, lowerWall: W1, upperWall: W2, atSplitLevel: false, eccentricity: 0, plateThickness: 16, fullPenetration: true, weldClass: 1,
    diaphragmTie: cover-plates, coversSymmetric: true, diaphragmsAligned: true, coversCentred: true, coverThickness: 6, coverWidth: 60, coverSteel: Q345, coverLap: 150,
    coverB1: 75, coverB2: 75, coverWeldLeg: 4, coverSideWeld: 127, coverEndWeld: 60, coverFullPenetration: true, coverWeldClass: 1, dowelCount: 2, dowelDiameter: 18,
    dowelLength: 1100, rebar: HRB400}
examples:
  - name: 7.1.2 a splice with cover plates
    expect: {7.1.2/design: pass 0.77596, 7.1.2/ultimate: pass 0.57908}
  - name: 7.1.2 where the welds govern
    given: {coverSideWeld: 58, coverEndWeld: 0}
    expect: {l_w: 100 mm, 7.1.2/design: fail 1.5604, 7.1.2/ultimate: fail 1.2837}
  - name: 7.1.2 with nothing at the diaphragms
    given: {diaphragmTie: none}
    expect: {7.1.2/design: fail, 7.1.2/ultimate: fail, 7.2.2/diaphragms: fail, 7.2.3/lap: not-applicable}
  - name: 7.1.2 single cells have no diaphragm
    given: {diaphragmTie: none, lowerWall: A, upperWall: B, A: {type: wall, storey: 1, use: plain, length: 200, cells: [{length: 200}]}, B: {type: wall, storey: 2,
      use: plain, length: 200, cells: [{length: 200}]}}
    expect: {7.1.2/design: pass, 7.2.2/diaphragms: not-applicable}
  - name: 7.1.3 sound welds at a splice
    expect: {7.1.3/splice-penetration: pass, 7.1.3/splice-class: pass}
  - name: 7.1.3 lesser welds at a splice
    given: {fullPenetration: false, weldClass: 2}
    expect: {7.1.3/splice-penetration: fail, 7.1.3/splice-class: fail, 7.1.2/design: fail}
  - name: 7.2.1 staggered by two thicknesses
    given: {P: {type: shop-splice, storey: 1, wall: W1, stagger: 300}}
    expect: {P: {7.2.1: pass 1}, building: {7.2.1/described: none}}
  - name: 7.2.1 staggered too little
    given: {P: {type: shop-splice, storey: 1, wall: W1, stagger: 250}}
    expect: {P: {7.2.1: fail 1.2 should}}
  - name: 7.2.1 no shop splice is described
    expect: {building: {7.2.1/described: needs-data}}
  - name: 7.2.2-a no step
    given: {W1: {plateThickness: 5}}
    expect: {t_floor: 16 mm, 7.2.2/flush-least: pass 1, 7.2.2/flush-plate: pass 0.4375, 7.2.2/offset: pass 0, 7.2.2/split-level: pass, 7.2.2/diaphragms: pass, 7.2.2: not-applicable}
  - name: 7.2.2 a thin plate at a split level
    given: {plateThickness: 5, atSplitLevel: true}
    expect: {7.2.2/flush-least: fail 3.2 should, 7.2.2/flush-plate: fail 1.2, 7.2.2/split-level: fail}
  - name: 7.2.2-b a step of 25 mm
    given: {plateThickness: 25, W1: {thickness: 200, plateThickness: 6}}
    expect: {t_step: 27 mm, 7.2.2: fail 1.08 E29, 7.2.2/offset: pass 0.5, 7.2.2/step-least: pass 0.64, 7.2.2/support-least: not-applicable}
  - name: 7.2.2 a thicker plate above, set off centre
    given: {plateThickness: 14, eccentricity: -10, W2: {plateThickness: 6}}
    expect: {7.2.2: pass 0.85714, 7.2.2/step-least: fail 1.1429}
  - name: 7.2.2-c a step of 50 mm
    given: {supportThickness: 8, supportSteel: Q345, W1: {thickness: 250, plateThickness: 5, diaphragmThickness: 5, length: 2200, cells: [{id: first, length: 260}, {id: inner, length: 240}, {id: last, length: 260}]}}
    expect: {7.2.2/offset: pass 1, t_floor: 16 mm, 7.2.2/supported-least: pass 1, 7.2.2/supported-plate: pass 0.4375, 7.2.2/support-least: pass 1, 7.2.2/support-strength: pass 0.92213}
  - name: 7.2.2 a larger step on thin plates
    like: 7.2.2-c
    given: {eccentricity: 5, plateThickness: 6, supportThickness: 7}
    expect: {7.2.2/offset: fail 1.1, 7.2.2/supported-least: fail, 7.2.2/supported-plate: fail, 7.2.2/support-least: fail, 7.2.2/support-strength: fail 1.0539}
  - name: 7.2.2 just over 25 mm
    given: {eccentricity: 26, supportThickness: 8}
    expect: {7.2.2: not-applicable, 7.2.2/support-least: pass}
  - name: 7.2.3-a a cover plate
    expect: {l_w: 290 mm, N_design: 85.2 kN, N_ultimate: 117.58 kN, 7.2.3/cover: pass 0.77596, 7.2.3/cover-ultimate: pass 0.69489, 7.2.3/weld: pass 0.53808,
      7.2.3/weld-ultimate: pass 0.53117, 7.2.3/lap: pass 1, 7.2.3/lap-b1: pass 1, 7.2.3/lap-b2: pass 1, 7.2.3/symmetric: pass, 7.2.3/aligned: pass, 7.2.3/centred: pass,
      7.2.3/penetration: pass, 7.2.3/class: pass}
  - name: 7.2.3 a small Q235 plate under a thicker diaphragm
    given: {coverSteel: Q235, coverLap: 120, coverSideWeld: 100, coverEndWeld: 0, W2: {diaphragmThickness: 6}}
    expect: {7.2.3/cover: fail 1.6512, 7.2.3/cover-ultimate: fail 1.3792, 7.2.3/weld: fail 1.7719, 7.2.3/weld-ultimate: fail 1.6616, 7.2.3/lap: fail 1.25,
      7.2.3/lap-b1: fail 1.25, 7.2.3/lap-b2: fail 1.25}
  - name: 7.2.3 poor layout and welds
    given: {coversSymmetric: false, diaphragmsAligned: false, coversCentred: false, coverFullPenetration: false, coverWeldClass: 2, W2: {thickness: 180}}
    expect: {7.2.3/symmetric: fail, 7.2.3/aligned: fail, 7.2.3/centred: fail, 7.2.3/penetration: fail, 7.2.3/class: fail, 7.2.3/lap: fail 1.2}
  - name: 7.2.3 long side welds
    given: {coverLap: 400, coverSideWeld: 368}
    expect: {l_w: 592 mm, 7.2.3/weld: pass E54}
  - name: 7.2.3 very long side welds count for half
    given: {coverLap: 700, coverSideWeld: 608}
    expect: {l_w: 652 mm}
  - name: 7.2.3 a grade with no connection factor
    given: {coverSteel: Q390}
    expect: {7.2.3/cover-ultimate: outside-scope}
  - name: 7.2.4-a two dowels
    given: {diaphragmTie: dowels}
    expect: {N_diaphragm: 170.4 kN, N_bars: 183.22 kN, 7.2.4/strength: pass 0.93004, 7.2.4/count: pass 1, 7.2.4/length: pass 0.96459, 7.1.2/design: pass 0.93004, 7.1.2/ultimate: pass 0.71303}
  - name: 7.2.4 one dowel, in weaker concrete above
    like: 7.2.4-a
    given: {dowelCount: 1, W2: {concrete: C30}}
    expect: {7.2.4/strength: fail 1.8601, 7.2.4/count: fail, 7.2.4/length: fail 1.1535}
  - name: 7.2.2 a change of section with no splice
    given: {W3: {type: wall, storey: 3, use: plain, standsOn: wall, thickness: 130}, W4: {type: wall, storey: 3, use: plain, standsOn: wall, plateThickness: 5},
      W5: {type: wall, storey: 3, use: plain, standsOn: wall}, W2: {standsOn: wall}}
    expect: {W3: {7.2.2/change: needs-data}, W4: {7.2.2/change: needs-data}, W5: {7.2.2/change: none}}
  - name: 7.2.2 a change of section with its splice
    given: {W2: {standsOn: wall, thickness: 130}}
    expect: {W2: {7.2.2/change: none}}
  # The inner faces at the ends are 15 + 12 - 4 mm apart.
  - name: 7.2.2 a step between strengthened and plain ends
    given: {W1: {thickness: 180, strengthenedEnds: [{at: start, plateThickness: 12, length: 200}, {at: end, plateThickness: 12, length: 200}]}}
    expect: {t_step: 23 mm, 7.2.2: fail 1.4375}
  - name: 7.2.2 too great a step, wherever the upper wall stands
    given: {eccentricity: null, W1: {thickness: 300}}
    expect: {7.2.2/offset: fail}
  - name: 7.2.3 an understated wall asks no less of the cover plates
    given: {W1: {steelStrength: 150, yieldStrength: 200}, W2: {steelStrength: 150, yieldStrength: 200}}
    expect: {N_diaphragm: 170.4 kN, N_yield: 195.96 kN}
  - name: 7.2.2 a step at the limit still needs the eccentricity
    given: {eccentricity: null, W1: {thickness: 250}}
    expect: {7.2.2/offset: needs-data}
  - name: 7.2.2 the wider step is known without it
    given: {eccentricity: null, W1: {thickness: 254}}
    expect: {7.2.2/offset: fail 1.04}
  - name: 7.2.2 walls strengthened at opposite ends
    given: {W1: {thickness: 180, strengthenedEnds: [{at: start, plateThickness: 10, length: 200}]}, W2: {strengthenedEnds: [{at: end, plateThickness: 12, length: 200}]}}
    expect: {t_step: 23 mm}
