format: 1
from: ../example-design.yaml
subject: J
given:
  building: {safetyClass: 1}
  B: {type: beam, storey: 1, depth: 400, flangeWidth: 150, webThickness: 8, flangeThickness: 12, steel: Q345, clearSpan: 4000, pinnedInPlane: false}
  J: {type: pinned-joint, storey: 1, beam: B, wall: W1, endPlateThickness: 10, endPlateWidth: 100, endPlateHeight: 202, endPlateSteel: Q345, endPlateWeldLeg: 6,
    endPlateWeldedRound: true, webWeldLeg: 8, webWeldLength: 202, forces: [{id: C, situation: persistent, V: 370}]}
examples:
  - name: 7.4.5-a a T cleat that only the printed formula passes
    pin: {L_3: 190 mm}
    expect: {V: 407 kN, 7.4.3-6: pass 0.9563, 7.4.3-7: pass 0.79639, 7.4.3-8: fail 1.0544 caution E37, V_printed: 506 kN, 7.4.5/raised-shear: none}
  - name: 7.4.5 a lighter shear
    given: {V: 300}
    expect: {7.4.3-6: pass 0.79205, 7.4.3-8: pass no-caution}
  - name: 7.4.5 the larger of two combinations
    given: {forces: [{id: D, situation: persistent, V: 100}]}
    expect: {V_most: 407 kN, 7.4.3-8: fail @C}
  - name: 7.4.5 no end welds
    given: {endPlateWeldedRound: false}
    expect: {7.4.3-7: fail 1.3078, 7.4.3-8: fail 1.5301}
  - name: 7.4.5 the raised shear of 4.1.6 is left out
    given: {B: {pinnedInPlane: true, designShear: 420}}
    expect: {7.4.5/raised-shear: needs-data}
  - name: 7.4.5 a pinned coupling beam
    given: {beam: L, L: {type: coupling-beam, storey: 1}}
    expect: {7.4.5/coupling-beam: needs-data}
  # Only 150 mm lies on the wall: 2*4*190*175 + 4*150*300 = 446 kN.
  - name: 7.4.5 a cleat wider than the end of the wall
    given: {endPlateWidth: 300, B: {pinnedInPlane: true}}
    expect: {b_n: 150 mm, 7.4.3-8: pass 0.91256}
  - name: 7.4.5 the same cleat on its face
    given: {endPlateWidth: 300}
    expect: {b_n: 300 mm}
  # The thinner end gives 2*8*190*175 + 8*100*300 = 772 kN.
  - name: 7.4.5 a cleat on a strengthened end
    given: {B: {pinnedInPlane: true}, W1: {strengthenedEnds: [{at: start, plateThickness: 8, length: 200}, {at: end, plateThickness: 12, length: 200}]}}
    expect: {t_seat: 8 mm, 7.4.3-8: pass 0.5272}
  - name: 7.4.5 a cleat that may be on the plain end
    given: {B: {pinnedInPlane: true}, W1: {strengthenedEnds: [{at: start, plateThickness: 8, length: 200}]}}
    expect: {t_seat: 4 mm}
  - name: 7.4.5 a cleat on the face between strengthened ends
    given: {W1: {strengthenedEnds: [{at: start, plateThickness: 12, length: 200}, {at: end, plateThickness: 12, length: 200}]}}
    expect: {t_seat: 4 mm}
