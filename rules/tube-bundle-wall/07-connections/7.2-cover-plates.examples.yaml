format: 1
from: ../example-design.yaml
subject: S
given:
  W1: {diaphragmThickness: 5, cells: [{id: a, length: 200}, {id: b, length: 200, repeat: 7}, {id: c, length: 200}]}
  W2: {type: wall, storey: 2, use: plain, diaphragmThickness: 5, cells: [{id: a, length: 200}, {id: b, length: 200, repeat: 7}, {id: c, length: 200}]}
  S: {type: wall-splice, storey: 2, lowerWall: W1, upperWall: W2, eccentricity: 0, plateThickness: 16, fullPenetration: true, diaphragmTie: cover-plates,
      coverThickness: 8, coverWidth: 70, coverSteel: Q235B, coverLap: 150, coverWeldLeg: 5, coverSideWeld: 110, coverEndWeld: 0}
examples:
  # The weld has the 140 MPa of cold-formed Q235: 3.5*200*140 = 98 kN, against half of 300*5*142.
  - name: 7.2.3 a Q235 cover on a cold-formed Q345 wall is one defect
    expect: {7.1.2/design: fail, 7.2.3/weld: fail 1.0867 repeated}
  - name: 7.2.2 the splice plate goes by the thickest plate below
    given: {W1: {strengthenedEnds: [{at: start, plateThickness: 16, length: 200}]}}
    expect: {7.2.2/flush-plate: fail 1.125, q_wall: 10665 kN/m}
  - name: 7.2.2-none a tall building cannot be without splices
    design: {none: [wall-splice]}
    given: {S: null}
    subject: building
    expect: {7.2.2/described: needs-data}
  - name: 7.2.2 a low one can
    like: 7.2.2-none
    given: {height: 11.6 m}
    expect: {7.2.2/described: none}
  - name: 7.2.3 the weld goes by the weaker of the two walls
    given: {coverSteel: Q345B, W2: {steel: Q235}}
    expect: {N_weld: 98 kN}
