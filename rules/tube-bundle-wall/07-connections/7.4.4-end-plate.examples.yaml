format: 1
from: ../example-design.yaml
subject: J
given:
  W1: {diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
  B: {type: beam, storey: 1, depth: 350, flangeWidth: 150, webThickness: 6, flangeThickness: 10, steel: Q345, clearSpan: 4000, pinnedInPlane: false}
  J: {type: end-plate-joint, storey: 1, beam: B, wall: W1, at: start, bolts: high-strength-friction, gravityShear: 60, filletClass: 2, flangePlateThickness: 12,
    flangePlateSteel: Q345, flangePlateLap: 255, flangePlateCentred: true, lapWeldLeg: 5, lapWeldSetback: 15, lapWeldedThreeSides: true, endPlateSteel: Q345,
    endPlateWeldLeg: 5, endPlateWeldedRound: true, forces: [{id: E, situation: seismic, V: 120}], flangePlateWidth: 135, endPlateThickness: 25, endPlateWidth: 184,
    endPlateHeight: 686, sideWeldLength: 410, endWeldLength: 150, testedZone: 75, fullPenetration: true, weldClass: 2, beamCoverPlates: true}
examples:
  - name: 7.4.4-a an end plate
    expect: {M_e: 191.59 kN*m, joined_beam.M_p: 232.31 kN*m, N_f: 563.5 kN, N_fp: 888.23 kN, V: 173.25 kN, V_p: 199.38 kN, psi: 0.52875, t_p_min: 20.823 mm,
      t_p_min_u: 22.248 mm, 7.4.3-1: pass 0.57023, 7.4.3-4: pass 0.66083, 7.4.3-5: pass 0.58213, 7.4.3-8: pass 0.23798, 7.4.3-9: pass 0.58329, 7.4.3-12: pass 0.74512,
      7.4.3-13: pass 0.58793, 7.4.3-17: pass 0.17559, 7.4.4-1: pass 0.83291, 7.4.4-5: pass 0.22236, 7.4.4-6: pass 0.88991, 7.4.4-7: pass 0.18305,
      7.4.1/design: pass 0.69374, 7.4.1/ultimate: pass 0.60918}
  - name: 7.4.4-b psi at its cap
    given: {B: {depth: 500, flangeWidth: 130, webThickness: 10, clearSpan: 4500}, W1: {plateThickness: 6}, V: 200, gravityShear: 80, flangePlateThickness: 14,
      flangePlateWidth: 130, lapWeldLeg: 7, flangePlateLap: 279, endPlateThickness: 24, endPlateWeldLeg: 6, sideWeldLength: 472, endWeldLength: 142}
    expect: {M_e: 318 kN*m, joined_beam.M_p: 418.49 kN*m, N_f: 648.99 kN, N_fp: 1110.3 kN, V: 420 kN, V_p: 303.19 kN, psi: 0.63, t_p_min: 23.097 mm, t_p_min_u: 24.678 mm,
      7.4.3-1: pass 0.58457, 7.4.3-4: pass 0.51565, 7.4.3-5: pass 0.42753, 7.4.3-8: pass 0.35, 7.4.3-9: pass 0.64897, 7.4.3-12: pass 0.63104, 7.4.3-13: pass 0.4687,
      7.4.3-17: pass 0.16202, 7.4.4-1: pass 0.96237, 7.4.4-5: pass 0.4145, 7.4.4-6: fail 1.0282, 7.4.4-7: pass 0.21404}
  - name: 7.4.4 a thin plate on short welds
    given: {endPlateThickness: 18, sideWeldLength: 50, endWeldLength: 40}
    expect: {7.4.4-1: fail, 7.4.4-5: fail, 7.4.4-7: fail, 7.4.3-8: fail no-caution}
  - name: 7.4.4 detailing on its limits
    given: {flangePlateThickness: 14, flangePlateLap: 230, endPlateWidth: 188, endPlateWeldLeg: 6}
    expect: {7.4.4/centred: pass, 7.4.4/lap-welds: pass, 7.4.4/end-plate-welds: pass, 7.4.4/fillet-class: pass, 7.4.4/lap-setback: pass, 7.4.4/penetration: pass,
      7.4.4/weld-class: pass, 7.4.4/cover-plates: pass, 7.4.4/lap-most: pass, 7.4.4/plate-width: pass 1, 7.4.4/plate-thickness: pass 1, 7.4.4/lap-least: pass 1,
      7.4.4/seam: pass 1, 7.4.4/extension: pass 1, 7.4.4/end-plate-width: pass 1, 7.4.4/tested-zone: pass 1, 7.4.4/end-plate-leg: pass 1, 7.4.4/plate-narrowest: pass 0.74074}
  - name: 7.4.4 detailing beyond them
    given: {flangePlateCentred: false, lapWeldedThreeSides: false, endPlateWeldedRound: false, filletClass: 3, lapWeldSetback: 20, fullPenetration: false, weldClass: 3,
      beamCoverPlates: false, flangePlateWidth: 95, flangePlateThickness: 15, flangePlateLap: 225, endPlateHeight: 680, testedZone: 70, endPlateWeldLeg: 7}
    expect: {7.4.4/centred: fail, 7.4.4/lap-welds: fail, 7.4.4/end-plate-welds: fail, 7.4.4/fillet-class: fail, 7.4.4/lap-setback: fail, 7.4.4/penetration: fail,
      7.4.4/weld-class: fail, 7.4.4/cover-plates: fail, 7.4.4/plate-narrowest: fail, 7.4.4/plate-width: fail, 7.4.4/plate-thickness: fail, 7.4.4/lap-least: fail,
      7.4.4/seam: fail, 7.4.4/extension: fail, 7.4.4/end-plate-width: fail, 7.4.4/tested-zone: fail, 7.4.4/end-plate-leg: fail}
  - name: 7.4.4 only the printed (7.4.3-8) is met
    given: {V: 800}
    expect: {7.4.3-8: fail 1.0989 caution}
  - name: 7.4.4 a lap beyond three cells
    given: {flangePlateLap: 650}
    expect: {7.4.4/lap-most: fail 1.0833}
  - name: 7.4.4 end welds longer than the wall is thick
    given: {V: 750, endWeldLength: 184}
    expect: {b_n: 140 mm, 7.4.3-8: fail 1.0302}
