format: 1
from: ../example-design.yaml
subject: J
given:
  W1: {diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
  B: {type: beam, storey: 1, depth: 350, flangeWidth: 150, webThickness: 6, flangeThickness: 10, steel: Q345, clearSpan: 4000, pinnedInPlane: false}
  J: {type: side-plate-joint, storey: 1, beam: B, wall: W1, at: start, bolts: high-strength-friction, gravityShear: 60, filletClass: 2, flangePlateThickness: 12,
    flangePlateSteel: Q345, flangePlateLap: 255, flangePlateCentred: true, lapWeldLeg: 5, lapWeldSetback: 15, lapWeldedThreeSides: true, endPlateSteel: Q345,
    endPlateWeldLeg: 5, endPlateWeldedRound: true, forces: [{id: E, situation: seismic, V: 120}], flangePlateWidth: 120, endPlateThickness: 8, endPlateWidth: 100,
    endPlateHeight: 300, shopWeldedBracket: true, bracketFlange: 12, bracketWeb: 6, bracketSteel: Q345, bracketProjection: 50, flangeWeldLeg: 8, flangeWeldLength: 196,
    flangeWeldSetback: 8, flangeWeldsDouble: true, webWeldLeg: 5, webWeldLength: 300, webWeldsDouble: true}
examples:
  - name: 7.1.4 friction bolts
    expect: {7.1.4: pass, building: {7.1.4/ultimate: manual}}
  - name: 7.1.4 ordinary bolts
    given: {bolts: ordinary}
    expect: {7.1.4: fail}
  - name: 7.1.4 no bolts
    given: {bolts: none}
    expect: {7.1.4: not-applicable, building: {7.1.4/ultimate: not-applicable}}
  - name: 7.4.1 the weakest part gives the moment
    expect: {7.4.1/design: pass 0.69878, 7.4.1/ultimate: pass 0.62163, B: {7.4.1/described: needs-data}, building: {7.4.1/joints: none}}
  - name: 7.4.1 a beam with one end on a wall
    given: {B: {wallEnds: 1}}
    expect: {B: {7.4.1/described: none}}
  - name: 7.4.1 a beam with two
    given: {K: {type: edge-cell-joint, storey: 1, beam: B, wall: W1}}
    expect: {B: {7.4.1/described: none}}
  - name: 7.4.1 a bracket with thicker flanges
    expect: {7.4.1/bracket: pass 0.8711}
  - name: 7.4.1 a bracket of weaker steel
    given: {bracketSteel: Q235}
    expect: {7.4.1/bracket: fail 1.2357}
  - name: 7.4.1 only a seismic combination
    expect: {7.4.1/persistent: needs-data, 7.4.1/seismic: none}
  - name: 7.4.1 only a persistent one
    given: {situation: persistent}
    expect: {7.4.1/persistent: none, 7.4.1/seismic: needs-data}
  - name: 7.4.3-a half the shear resistance governs
    expect: {M_e: 191.59 kN*m, joined_beam.M_p: 232.31 kN*m, N_f: 563.5 kN, N_fp: 888.23 kN, V: 173.25 kN, V_p: 199.38 kN, 7.4.3-1: pass 0.6415, 7.4.3-3: pass 0.69878,
      7.4.3-4: pass 0.68077, 7.4.3-5: pass 0.60461, 7.4.3-6: pass 0.42672, 7.4.3-7: pass 0.30807, 7.4.3-8: pass 0.32937, 7.4.3-9: pass 0.6562, 7.4.3-11: pass 0.80812,
      7.4.3-12: pass 0.76761, 7.4.3-13: pass 0.61073, 7.4.3-14: pass 0.3603, 7.4.3-16: pass 0.25361, 7.4.3-17: pass 0.24302}
  - name: 7.4.3-b a short beam
    given: {B: {depth: 450, webThickness: 8, flangeThickness: 14, clearSpan: 1100}, V: 470, gravityShear: 25, flangePlateThickness: 14, flangePlateWidth: 140,
      lapWeldLeg: 6, flangePlateLap: 217, flangeWeldLength: 256, webWeldLeg: 6, webWeldLength: 392, endPlateWeldLeg: 6, endPlateHeight: 392}
    pin: {L_3: 390 mm}
    expect: {M_e: 355.51 kN*m, joined_beam.M_p: 438.76 kN*m, N_f: 815.38 kN, N_fp: 1308.2 kN, V: 470 kN, V_p: 810.65 kN, 7.4.3-1: pass 0.68199, 7.4.3-3: pass 0.75835,
      7.4.3-4: pass 0.90376, 7.4.3-5: pass 0.93938, 7.4.3-6: pass 0.71734, 7.4.3-7: pass 0.57158, 7.4.3-8: pass 0.72086, 7.4.3-9: pass 0.71007, 7.4.3-11: pass 0.89269,
      7.4.3-12: fail 1.0373, 7.4.3-13: pass 0.96541, 7.4.3-14: pass 0.90774, 7.4.3-16: pass 0.70522, 7.4.3-17: pass 0.79733}
  - name: 7.4.3-c long welds on the wall
    like: 7.4.3-b
    given: {B: {steel: Q355, clearSpan: 4200}, W1: {steel: Q355}, flangePlateSteel: Q355, V: 200, gravityShear: 70, lapWeldLeg: 4, flangePlateLap: 423}
    pin: {L_3: 390 mm}
    expect: {M_e: 355.51 kN*m, joined_beam.M_p: 451.48 kN*m, N_f: 815.38 kN, N_fp: 1346.1 kN, V: 295.4 kN, V_p: 327.99 kN, 7.4.3-1: pass 0.68199, 7.4.3-3: pass 0.75835,
      7.4.3-4: fail 1.0604, 7.4.3-5: pass 0.56002, 7.4.3-6: pass 0.45085, 7.4.3-7: pass 0.35925, 7.4.3-8: pass 0.45307, 7.4.3-9: pass 0.73065, 7.4.3-11: pass 0.91856,
      7.4.3-12: fail 1.2523, 7.4.3-13: pass 0.59275, 7.4.3-14: pass 0.36727, 7.4.3-16: pass 0.28533, 7.4.3-17: pass 0.3226}
  - name: 7.4.3 a joint far too small
    given: {flangePlateThickness: 6, flangePlateWidth: 70, flangePlateLap: 100, flangeWeldLength: 80, endPlateHeight: 60, endPlateWidth: 30, webWeldLength: 60}
    expect: {7.4.3-1: fail, 7.4.3-3: fail, 7.4.3-4: fail, 7.4.3-5: fail, 7.4.3-6: fail, 7.4.3-7: fail, 7.4.3-8: fail, 7.4.3-9: fail, 7.4.3-11: fail, 7.4.3-12: fail,
      7.4.3-13: fail, 7.4.3-14: fail, 7.4.3-16: fail, 7.4.3-17: fail, 7.4.1/design: fail, 7.4.1/ultimate: fail}
  - name: 7.4.3 Q235 plates weaken the welds
    given: {flangePlateSteel: Q235, endPlateSteel: Q235}
    expect: {7.4.3-3: pass 0.87348, 7.4.3-4: pass 0.94822, 7.4.3-6: pass 0.5334, 7.4.3-7: pass 0.4291, 7.4.3-11: fail 1.0265, 7.4.3-12: pass 0.97507,
      7.4.3-14: pass 0.45768, 7.4.3-16: pass 0.32215}
  - name: 7.4.3 a Q235 beam with no plastic factor
    given: {B: {steel: Q235}, plasticFactor: 1}
    expect: {eta_j: 1.4, M_e: 128.62 kN*m}
  - name: 7.4.3 only the printed (7.4.3-8) is met
    given: {V: 600}
    expect: {7.4.3-8: fail 1.1407 caution}
  - name: 7.4.3 an end plate wider than the wall
    given: {V: 600, endPlateWidth: 300}
    expect: {b_n: 150 mm, 7.4.3-8: fail 1.0239}
  - name: 7.4.3 the importance factor, outside earthquakes
    given: {building: {safetyClass: 1}, situation: persistent, V: -200}
    expect: {V: 220 kN}
  - name: 7.4.3 fillets on one side only
    given: {flangeWeldsDouble: false, webWeldsDouble: false}
    expect: {7.4.3-3: fail 1.3976, 7.4.3-6: pass 0.85344, 7.4.3/flange-welds: fail, 7.4.3/web-welds: fail}
  - name: 7.4.3 detailing on its limits
    given: {endPlateHeight: 306, flangePlateWidth: 150, flangePlateThickness: 14, flangePlateLap: 230, flangeWeldLength: 250, lapWeldLeg: 6, endPlateWeldLeg: 6}
    expect: {7.4.3/bracket: pass, 7.4.3/centred: pass, 7.4.3/lap-welds: pass, 7.4.3/end-plate-welds: pass, 7.4.3/fillet-class: pass, 7.4.3/bracket-web: pass,
      7.4.3/bracket-end: pass, 7.4.3/lap-setback: pass, 7.4.3/flange-welds: pass, 7.4.3/web-welds: pass, 7.4.3/plate-narrowest: pass, 7.4.3/lap-most: pass,
      7.4.3/beam-width: pass 1, 7.4.3/bracket-flange: pass 1, 7.4.3/end-plate-thickness: pass 1, 7.4.3/end-plate-width: pass 1, 7.4.3/end-plate-height: pass 1,
      7.4.3/plate-widest: pass 1, 7.4.3/plate-thickness: pass 1, 7.4.3/lap-least: pass 1, 7.4.3/seam: pass 1, 7.4.3/flange-weld-length: pass 1,
      7.4.3/flange-setback: pass 1, 7.4.3/lap-leg: pass 1, 7.4.3/end-plate-leg: pass 1, 7.4.3/leg-for-plate: pass 0.75}
  - name: 7.4.3 detailing beyond them
    given: {B: {flangeWidth: 160}, shopWeldedBracket: false, flangePlateCentred: false, lapWeldedThreeSides: false, endPlateWeldedRound: false, filletClass: 3,
      bracketWeb: 5, bracketProjection: 40, lapWeldSetback: 10, bracketFlange: 11, endPlateThickness: 6, endPlateWidth: 105, endPlateHeight: 310, flangePlateWidth: 155,
      flangePlateThickness: 15, flangePlateLap: 225, flangeWeldLength: 255, flangeWeldSetback: 7, lapWeldLeg: 7, endPlateWeldLeg: 7}
    expect: {7.4.3/bracket: fail, 7.4.3/centred: fail, 7.4.3/lap-welds: fail, 7.4.3/end-plate-welds: fail, 7.4.3/fillet-class: fail, 7.4.3/bracket-web: fail,
      7.4.3/bracket-end: fail, 7.4.3/lap-setback: fail, 7.4.3/beam-width: fail, 7.4.3/bracket-flange: fail, 7.4.3/end-plate-thickness: fail, 7.4.3/end-plate-width: fail,
      7.4.3/end-plate-height: fail, 7.4.3/plate-widest: fail, 7.4.3/plate-thickness: fail, 7.4.3/lap-least: fail, 7.4.3/seam: fail, 7.4.3/flange-weld-length: fail,
      7.4.3/flange-setback: fail, 7.4.3/lap-leg: fail, 7.4.3/end-plate-leg: fail, 7.4.3/leg-for-plate: fail}
  - name: 7.4.3 the narrowest plate
    given: {flangePlateWidth: 80}
    expect: {7.4.3/plate-narrowest: pass 1}
  - name: 7.4.3 too narrow and too long, from the other end
    given: {flangePlateWidth: 75, at: end, flangePlateLap: 660, W1: {cells: [{id: first, length: 160}, {id: last, length: 240}]}}
    expect: {l_one: 240 mm, l_three: 640 mm, s_seam: 20 mm, 7.4.3/plate-narrowest: fail, 7.4.3/lap-most: fail 1.0312}
  - name: 7.4.6-a the top plate
    given: {atWallTop: true, topPlate: {thickness: 16, width: 150, hole: 50, steel: Q345, length: 450, thicknessBeyond: 16}}
    expect: {L_w_min: 402.5 mm, L_w_min_u: 407.29 mm, 7.4.6-1: pass 0.89444, 7.4.6-2: pass 0.9051, 7.4.6/net-section: pass 0.9375, 7.4.6/beyond: pass 0.375, 7.4.6/beyond-least: pass 1}
  - name: 7.4.6 a small top plate
    like: 7.4.6-a
    given: {topPlate: {hole: 70, length: 400, thicknessBeyond: 5}}
    expect: {7.4.6-1: fail, 7.4.6-2: fail, 7.4.6/net-section: fail 1.1719, 7.4.6/beyond: fail 1.2, 7.4.6/beyond-least: fail}
  - name: 7.4.6 plates longer than the limb
    like: 7.4.6-a
    given: {W1: {length: 400, cells: null}, corner: diaphragm, cornerDiaphragm: {length: 450, welds: 2}}
    expect: {7.4.6-1: fail 1.0062, 7.4.6-2: fail 1.0182, 7.4.7/length: fail 1.0062, 7.4.7/length-ultimate: fail 1.0182}
  - name: 7.4.6 lower down
    expect: {7.4.6-1: not-applicable}
  - name: 7.4.6 the highest storey needs a top plate
    given: {storey: 4}
    expect: {7.4.6-1: needs-data}
  - name: 7.4.7 away from a corner
    expect: {7.4.7/avoided: pass, 7.4.7/detail: not-applicable}
  - name: 7.4.7-diaphragm a diaphragm with two welds
    given: {corner: diaphragm, cornerDiaphragm: {thickness: 16, width: 150, hole: 50, steel: Q345, length: 450, welds: 2}}
    expect: {7.4.7/avoided: fail should, 7.4.7/detail: pass, 7.4.7/net-section: pass 0.9375, 7.4.7/length: pass 0.89444, 7.4.7/length-ultimate: pass 0.9051}
  - name: 7.4.7 one weld and a large hole
    like: 7.4.7-diaphragm
    given: {cornerDiaphragm: {welds: 1, hole: 70}}
    expect: {7.4.7/net-section: fail, 7.4.7/length: fail 1.7889, 7.4.7/length-ultimate: fail 1.8102}
  - name: 7.4.7 a column at the corner
    given: {corner: column}
    expect: {7.4.7/detail: pass, 7.4.7/length: not-applicable, building: {7.4.7/column: manual}}
  - name: 7.4.7-corner two joints at a corner that neither names
    given: {W1: {supports: [{at: start, by: W2}]}, W2: {type: wall, storey: 1, use: plain, supports: [{at: end, by: W1}]}, K: {type: end-plate-joint, storey: 1, beam: B,
      wall: W2, at: end}}
    expect: {7.4.7/avoided: fail, 7.4.7/detail: needs-data side-plate-joint.corner}
  - name: 7.4.7 a corner that the design denies
    like: 7.4.7-corner
    given: {corner: not-two-way}
    expect: {7.4.7/detail: fail}
  - name: 7.4.7 the second is at the free end
    like: 7.4.7-corner
    given: {K: {at: start}}
    expect: {7.4.7/avoided: pass}
  - name: 7.4.8-thin plates on a wall under 300 mm
    given: {W1: {thickness: 290}, K: {type: edge-cell-joint, storey: 1, beam: B, wall: W1}}
    expect: {7.4.8: pass, K: {7.4.8/thin-wall: outside-scope}}
  - name: 7.4.8 on a wall of 300 mm
    like: 7.4.8-thin
    given: {W1: {thickness: 300}}
    expect: {7.4.8: fail, K: {7.4.8/thin-wall: none}, building: {7.4.8/as-column: manual}}
  # (7.4.3-8) is 2*8*284*175 + 8*100*300 = 1035.2 kN. The flange plates reach past the 200 mm of thicker plate.
  - name: 7.4.3-strong an end plate on a strengthened end
    given: {endPlateThickness: 12, endPlateWeldLeg: 8, V: 560, W1: {strengthenedEnds: [{id: e, at: start, plateThickness: 8, length: 200}]}}
    expect: {t_lap: 4 mm, 7.4.3/end-plate-leg: pass 0.66667, 7.4.3-8: pass 0.54096, V_tear_u: 1614.7 kN}
  - name: 7.4.3 at the limb's other end
    like: 7.4.3-strong
    given: {at: end}
    expect: {7.4.3/end-plate-leg: fail 1.3333}
  # Cold-formed plate above 16 mm has 290 and 170 MPa: 4*18*230*170 + 2*18*120*290.
  - name: 7.4.3 flange plates that lie wholly on it
    like: 7.4.3-strong
    given: {W1/e: {plateThickness: 18, length: 255}}
    expect: {t_lap: 18 mm, N_tear: 4068 kN, 7.4.3/lap-leg: pass 0.27778}
  - name: 7.4.3 a beam that yields in shear needs no gravity shear
    given: {gravityShear: null, B: {clearSpan: 1000}}
    expect: {V_p: 475.44 kN}
  - name: 7.4.3 with a heavy gravity shear, the web's yield caps it
    given: {gravityShear: 400}
    expect: {V_p: 475.44 kN}
  - name: 7.4.1 a weak flange plate is one defect
    given: {flangePlateThickness: 6}
    expect: {7.4.1/design: fail, 7.4.3-1: fail repeated}
  - name: 7.4.6-roof no wall stands above the main roof
    given: {storey: 3, building: {height: 9 m}, W1: {storey: 3}, B: {storey: 3}}
    expect: {atWallTop: true, 7.4.6-1: needs-data}
  - name: 7.4.6 whatever the joint says
    like: 7.4.6-roof
    given: {atWallTop: false}
    expect: {7.4.6-1: needs-data caution}
  - name: 7.4.6-head under a stair head with walls the joint is asked
    like: 7.4.6-roof
    given: {W2: {type: wall, use: plain, storey: 4}}
    expect: {7.4.6-1: needs-data side-plate-joint.atWallTop}
  - name: 7.4.6 and believed
    like: 7.4.6-head
    given: {atWallTop: false}
    expect: {7.4.6-1: not-applicable}
