format: 1
from: ../example-design.yaml
subject: W1/o
given: {W1: {diaphragmThickness: 4, openings: [{id: o, shape: round, width: 300, centre: 1200, level: 1000, diaphragmsCut: 1, reinforcement: plate, reinforcementThickness: 10, reinforcementWidth: 600, reinforcementSteel: Q345}]}}
examples:
  - name: 6.3.7 a sound opening
    expect: {6.3.7/round: pass, 6.3.7/middle: pass 1, 6.3.7/end-distance: pass 0.66667, 6.3.7/area: pass 0.090276, 6.3.7/spacing: not-applicable, 6.3.7/reinforced: pass, N_lost: 1693.2 kN, 6.3.7/strength: pass 0.92525}
  - name: 6.3.7 square, near an end, lightly reinforced
    given: {shape: rectangular, height: 350, centre: 450, modelled: false, reinforcementWidth: 500}
    expect: {6.3.7/round: fail, 6.3.7/middle: fail 1.5, 6.3.7/end-distance: fail 1.1667, 6.3.7/strength: fail 1.1103}
  - name: 6.3.7 in the plates only
    given: {through: false}
    expect: {N_lost: 720 kN}
  - name: 6.3.7 not reinforced
    given: {width: 500, reinforcement: none}
    expect: {6.3.7/reinforced: fail may, 6.3.7/strength: not-applicable}
  - name: 6.3.7 just too large to reinforce
    given: {width: 510}
    expect: {6.3.7/strength: outside-scope E57}
  - name: 6.3.7 a door that the analysis ignores
    given: {shape: rectangular, width: 600, height: 1400, centre: 900, modelled: false}
    expect: {6.3.7/area: fail 1.0728}
  - name: 6.3.7 a door that it models
    given: {shape: rectangular, width: 600, height: 1400, centre: 900, modelled: true}
    expect: {6.3.7/area: not-applicable, 6.3.7/end-distance: not-applicable}
  - name: 6.3.7 two round openings
    given: {W1: {openings: [{id: p, shape: round, width: 200, centre: 840, level: 1480}]}}
    expect: {6.3.7/spacing: pass 0.85714}
  - name: 6.3.7 a round and a square one
    given: {modelled: false, W1: {openings: [{id: p, shape: rectangular, width: 200, height: 100, centre: 830, level: 1360}]}}
    expect: {6.3.7/spacing: fail 1.5}
  - name: 6.3.7 beyond a limit the design must say whether the analysis models it
    given: {centre: 400}
    expect: {6.3.7/end-distance: needs-data wall.openings.modelled, 6.3.7/area: pass}
  - name: 6.3.7-cells the cells show how many diaphragms are cut
    given: {diaphragmsCut: 0, centre: 1100, W1: {cells: [{length: 200}, {length: 200, repeat: 7}, {length: 200}]}}
    expect: {n_cut: 2, 6.3.7/strength: fail 1.0124 caution}
  - name: 6.3.7 a hole as wide as its cell cuts none
    like: 6.3.7-cells
    given: {diaphragmsCut: null, width: 200}
    expect: {n_cut: 0}
  - name: 6.3.7 one on the first seam cuts one
    like: 6.3.7-cells
    given: {diaphragmsCut: null, width: 100, centre: 245}
    expect: {n_cut: 1}
  - name: 6.3.7 one that just reaches a seam on each side cuts two
    like: 6.3.7-cells
    given: {diaphragmsCut: null, width: 210}
    expect: {n_cut: 2}
  # Half of it is in the 10 mm plate: 2*(4*200 + 6*100)*300 = 840 kN.
  - name: 6.3.7 a hole through a strengthened end
    given: {W1: {strengthenedEnds: [{at: start, plateThickness: 10, length: 400}, {at: end, plateThickness: 6, length: 900}], openings: [{id: z, shape: round, width: 200, centre: 400, level: 2500, through: false}]}}
    expect: {W1/z: {N_lost: 840 kN}}
  - name: 6.3.7 a hole through the far strengthened end
    given: {W1: {strengthenedEnds: [{at: end, plateThickness: 10, length: 400}], openings: [{id: z, shape: round, width: 200, centre: 1550, level: 2500, through: false}]}}
    expect: {W1/z: {N_lost: 1200 kN}}
