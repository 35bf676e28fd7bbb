format: 1
from: example-design.yaml
subject: Anchor
examples:
  - name: 8.5.3 a beam of Q235
    subject: Side
    given: {beamSteel: Q235B}
    expect: {eta_j: 1.4, R_flange: 860.16 kN, R_flange_u: 1153.69 kN}
  - name: 8.5.3 side plates of Q235
    subject: Side
    given: {plateSteel: Q235B}
    expect: {R_wall: 1066.6 kN, R_wall_u: 1430.58 kN}
  - name: 8.5.3 beam is spliced to a stub, met
    subject: Side
    given: {stub: true}
    expect: {8.5.3/stub: pass}
  - name: 8.5.3 beam is spliced to a stub, not met
    subject: Side
    given: {stub: false}
    expect: {8.5.3/stub: fail}
  - name: 8.5.3-a side-plate moment joint, welded H beam; L_1 and L_2 are effective weld lengths
    subject: Side
    expect: {N_f: 748.72 kN, eta_j: 1.3, N_fp: 1233.5 kN, 8.5.3/plates: pass 0.63928, 8.5.3/flange-welds: pass 0.69635,
      8.5.3/wall-welds: pass 0.56158, 8.5.3/tearing: pass 0.5252, 8.5.3/plates-ultimate: pass 0.68347,
      8.5.3/flange-welds-ultimate: pass 0.84171, 8.5.3/wall-welds-ultimate: pass 0.6788, 8.5.3/tearing-ultimate: pass 0.55794}
  - name: 8.5.3 side plates in tension, not met
    subject: Side
    given: {sidePlateThickness: 6}
    expect: {8.5.3/plates: fail 1.27856, 8.5.3/plates-ultimate: fail}
  - name: 8.5.3 welds to the flange, not met
    subject: Side
    given: {weldLeg: 4}
    expect: {8.5.3/flange-welds: fail 1.3927, 8.5.3/flange-welds-ultimate: fail, 8.5.3/wall-welds: fail, 8.5.3/wall-welds-ultimate: fail}
  - name: 8.5.3 tearing of the wall plate, not met
    subject: Side
    given: {firstCellThickness: 3}
    expect: {8.5.3/tearing: fail 1.0504, 8.5.3/tearing-ultimate: fail}
  - name: 8.5.3 shear welds of the stub, on the limit
    subject: Side
    given: {shearWeldResistance: 523.6}
    expect: {8.5.3/shear-welds: pass 1}
  - name: 8.5.3 shear welds of the stub, beyond the limit
    subject: Side
    given: {shearWeldResistance: 513.1}
    expect: {8.5.3/shear-welds: fail}
  - name: 8.5.3 shear welds of the stub at ultimate, just inside the limit
    subject: Side
    given: {shearWeldUltimate: 207.3}
    expect: {8.5.3/shear-welds-ultimate: pass 0.997998}
  - name: 8.5.3 shear welds of the stub at ultimate, beyond the limit
    subject: Side
    given: {shearWeldUltimate: 202.7}
    expect: {8.5.3/shear-welds-ultimate: fail}
  - name: 8.5.3 shear welds of the stub at ultimate, just inside the limit (2)
    subject: Side
    given: {clearSpan: 1000, shearWeldUltimate: 617.3}
    expect: {8.5.3/shear-welds-ultimate: pass 0.99798}
  - name: 8.5.3 shear welds of the stub at ultimate, beyond the limit (2)
    subject: Side
    given: {clearSpan: 1000, shearWeldUltimate: 603.7}
    expect: {8.5.3/shear-welds-ultimate: fail}
  - name: 8.5.4 beam is spliced to a stub, met
    given: {stub: true}
    expect: {8.5.4/stub: pass}
  - name: 8.5.4 beam is spliced to a stub, not met
    given: {stub: false}
    expect: {8.5.4/stub: fail}
  - name: 8.5.4 side plates in tension, met
    expect: {8.5.4/plates: pass 0.68347}
  - name: 8.5.4 side plates in tension, not met
    given: {sidePlateThickness: 6, plateSteel: Q235B}
    expect: {8.5.4/plates: fail 1.81377}
  - name: 8.5.4 welds to the end plate are as strong as the side plates, just inside the limit
    given: {sidePlateWeld: double-fillet, sidePlateWeldLeg: 10.74}
    expect: {8.5.4/end-welds: pass 0.997606}
  - name: 8.5.4 welds to the end plate are as strong as the side plates, beyond the limit
    given: {sidePlateWeld: double-fillet, sidePlateWeldLeg: 10.5}
    expect: {8.5.4/end-welds: fail}
  - name: 8.5.4 welds to the wall, met
    expect: {8.5.4/wall-welds: pass 0.56158}
  - name: 8.5.4 welds to the wall, not met
    given: {weldLeg: 4}
    expect: {8.5.4/wall-welds: fail}
  - name: 8.5.4 welds to the wall at ultimate, met
    expect: {8.5.4/wall-welds-ultimate: pass 0.6788}
  - name: 8.5.4 welds to the wall at ultimate, not met
    given: {weldLeg: 5}
    expect: {8.5.4/wall-welds-ultimate: fail}
  - name: 8.5.4-a end plate with four 20 mm anchor bars at each flange
    expect: {t_p_design: 19.716 mm, t_p_ultimate: 21.661 mm, 8.5.4-1: pass 0.89618, 8.5.4-2: pass 0.98461}
  - name: 8.5.4 end plate at design level, not met
    given: {endPlateThickness: 19}
    expect: {8.5.4-1: fail, 8.5.4-2: fail}
  - name: 8.5.4 extension of the end plate, on the limit
    given: {endPlateExtension: 168}
    expect: {8.5.4/extension: pass 1}
  - name: 8.5.4 extension of the end plate, beyond the limit
    given: {endPlateExtension: 164.6}
    expect: {8.5.4/extension: fail}
  - name: 8.5.4 width of the end plate, on the limit
    given: {endPlateWidth: 150}
    expect: {8.5.4/width: pass 1}
  - name: 8.5.4 width of the end plate, beyond the limit
    given: {endPlateWidth: 147}
    expect: {8.5.4/width: fail}
  - name: 8.5.4 end plate is welded all round, met
    given: {endPlateWeldedRound: true}
    expect: {8.5.4/welded-round: pass}
  - name: 8.5.4 end plate is welded all round, not met
    given: {endPlateWeldedRound: false}
    expect: {8.5.4/welded-round: fail}
  - name: 8.5.4 both flanges have anchor bars, met
    given: {barsAtBothFlanges: true}
    expect: {8.5.4/bars: pass}
  - name: 8.5.4 both flanges have anchor bars, not met
    given: {barsAtBothFlanges: false}
    expect: {8.5.4/bars: fail}
  - name: 8.5.4 bars are HRB400, met
    expect: {8.5.4/grade: pass}
  - name: 8.5.4 bars are HRB400, not met
    given: {rebar: HRB500}
    expect: {8.5.4/grade: fail}
  - name: 8.5.4 bars are not cold worked, met
    given: {coldWorked: false}
    expect: {8.5.4/cold-worked: pass}
  - name: 8.5.4 bars are not cold worked, not met
    given: {coldWorked: true}
    expect: {8.5.4/cold-worked: fail}
  - name: 8.5.4 least bar diameter, on the limit
    given: {barDiameter: 16}
    expect: {8.5.4/least-diameter: pass 1}
  - name: 8.5.4 least bar diameter, beyond the limit
    given: {barDiameter: 15.68}
    expect: {8.5.4/least-diameter: fail}
  - name: 8.5.4 greatest bar diameter, on the limit
    given: {barDiameter: 22}
    expect: {8.5.4/greatest-diameter: pass 1}
  - name: 8.5.4 greatest bar diameter, beyond the limit
    given: {barDiameter: 22.44}
    expect: {8.5.4/greatest-diameter: fail}
  - name: 8.5.4 side of the anchor plates, on the limit
    given: {anchorPlateSide: 60}
    expect: {8.5.4/anchor-side: pass 1}
  - name: 8.5.4 side of the anchor plates, beyond the limit
    given: {anchorPlateSide: 58.8}
    expect: {8.5.4/anchor-side: fail}
  - name: 8.5.4 thickness of the anchor plates, on the limit
    given: {anchorPlateThickness: 20}
    expect: {8.5.4/anchor-thickness: pass 1}
  - name: 8.5.4 thickness of the anchor plates, beyond the limit
    given: {anchorPlateThickness: 19.6}
    expect: {8.5.4/anchor-thickness: fail}
  - name: 8.5.4 weld round a bar is as strong as the bar, just inside the limit
    given: {anchorWeldLeg: 10.56}
    expect: {8.5.4/anchor-weld: pass 0.997977}
  - name: 8.5.4 weld round a bar is as strong as the bar, beyond the limit
    given: {anchorWeldLeg: 10.33}
    expect: {8.5.4/anchor-weld: fail}
  - name: 8.5.6 grade 2 beam hinges away from the wall, met
    subject: Side
    given: {firstCellLength: 200, secondCellLength: 200, building: {seismicGrade: 2}, hingeDetail: dog-bone}
    expect: {8.5.6: pass}
  - name: 8.5.6 grade 2 beam hinges away from the wall, not met
    subject: Side
    given: {firstCellLength: 200, secondCellLength: 200, building: {seismicGrade: 2}, hingeDetail: none}
    expect: {8.5.6: fail}
  - name: 8.5.7 A persistent load combination, no finding
    subject: Face
    expect: {8.5.7/persistent: none}
  - name: 8.5.7 beam on the face is pinned, met
    subject: Face
    given: {pinned: true}
    expect: {8.5.7/pinned: pass}
  - name: 8.5.7 beam on the face is pinned, not met
    subject: Face
    given: {pinned: false}
    expect: {8.5.7/pinned: fail}
  - name: 8.5.7 web is joined with high-strength bolts, met
    subject: Face
    given: {bolts: high-strength-friction}
    expect: {8.5.7/bolts: pass}
  - name: 8.5.7 web is joined with high-strength bolts, not met
    subject: Face
    given: {bolts: none}
    expect: {8.5.7/bolts: fail}
  - name: 8.5.7-a pinned beam on the wall face, L given by the designer
    subject: Face
    given: {building: {safetyClass: 2}}
    expect: {V_tear: 183 kN, tee_needed: true, 8.5.7: pass 0.81967}
  - name: 8.5.7 tearing of the face plate, not met
    subject: Face
    given: {V: -240, situation: seismic}
    expect: {8.5.7: fail 1.04918}
  - name: 8.5.7 thin face plate has a T-piece, met
    subject: Face
    given: {teePiece: true}
    expect: {8.5.7/tee: pass}
  - name: 8.5.7 thin face plate has a T-piece, not met
    subject: Face
    given: {teePiece: false}
    expect: {8.5.7/tee: fail}
  - name: 8.5.7 thin face plate has a T-piece, does not apply
    subject: Face
    given: {W1: {plateThickness: 8}}
    expect: {8.5.7/tee: not-applicable}
  - name: 8.5.7 t-piece is welded all round, met
    subject: Face
    given: {weldedRound: true}
    expect: {8.5.7/welded-round: pass}
  - name: 8.5.7 t-piece is welded all round, not met
    subject: Face
    given: {weldedRound: false}
    expect: {8.5.7/welded-round: fail}
  - name: 8.5.3 side welds that run past the thickened chamber
    subject: Side
    given: {wallWeldLength: 210}
    expect: {R_tear: 1223 kN}
  - name: 8.5.6 the frame has a stricter grade than the walls
    subject: Side
    given: {building: {frameSeismicGrade: 2}, hingeDetail: none}
    expect: {8.5.6: fail}
  - name: 8.5.7 ordinary bolts are one violation
    subject: Face
    given: {bolts: ordinary-C}
    expect: {8.1.2: fail, 8.5.7/bolts: fail repeated}
  - name: 8.5.3 stated resistances do not outweigh the welds to the flange
    subject: Side
    given: {weldLeg: 4, flangeWeldResistance: 2000, flangeWeldUltimate: 3000}
    expect: {8.5.3/flange-welds: fail 1.3927, 8.5.3/flange-welds-ultimate: fail}
  - name: 8.5.4 stated resistances do not outweigh the welds to the wall
    subject: Anchor
    given: {weldLeg: 4, wallWeldResistance: 2000, wallWeldUltimate: 3000}
    expect: {8.5.4/wall-welds: fail 1.12316, 8.5.4/wall-welds-ultimate: fail}
  - name: 8.5.3 another layout of welds gives its resistances and no leg
    subject: Side
    given: {weldLeg: null, flangeWeldResistance: 1000, wallWeldResistance: 700}
    expect: {8.5.3/flange-welds: pass 0.74872, 8.5.3/wall-welds: fail 1.0696}
  - name: 8.5.1 beams that hold an end column have joints
    subject: building
    design: {none: [moment-joint, face-joint]}
    given: {Side: null, Anchor: null, Face: null, W1: {length: 1900,
      strengthenedEnds: [{id: e, at: start, length: 300, thickness: 300, plateThickness: 10, heldByBeams: true}]}}
    expect: {8.5.1/moment-joints: needs-data}
  - name: 8.5.1 the beams of a frame meet its walls
    subject: building
    design: {none: [moment-joint, face-joint]}
    given: {Side: null, Anchor: null, Face: null, system: frame-composite-wall}
    expect: {8.5.1/moment-joints: needs-data}
  - name: 8.5.1 a frame may be pinned to its walls
    subject: building
    design: {none: [moment-joint]}
    given: {Side: null, Anchor: null, system: frame-composite-wall}
    expect: {8.5.1/moment-joints: none}
  - name: 8.5.1 nothing shows a beam
    subject: building
    design: {none: [moment-joint, face-joint]}
    given: {Side: null, Anchor: null, Face: null}
    expect: {8.5.1/moment-joints: none}
