format: 1
from: ../example-design.yaml
subject: W1
given:
  building: {fireClass: 4}
  P: {type: fire-protection, rating: 3, material: none}
  W1: {fireProtection: P, fireAxialForce: 3000, ambientResistance: 7500, diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
examples:
  - name: 8.2.1 rated as a column
    given: {building: {fireClass: 1}}
    expect: {P: {8.2.1/rating: pass 1, 8.2.1/tested: not-applicable}, building: {8.2.1/test-report: not-applicable}}
  - name: 8.2.1 rated too low
    given: {building: {fireClass: 2}, P: {rating: 2}}
    expect: {t_fire: 150 min, P: {8.2.1/rating: fail 1.25}}
  - name: 8.2.1 shown by test
    given: {P: {material: board, byTest: true, testedResistance: 3}}
    expect: {8.2.1/protected: not-applicable, P: {8.2.1/tested: pass 1, 8.2.3: pass}, building: {8.2.1/test-report: manual, 8.2.13: manual}}
  - name: 8.2.1 too short a test
    given: {P: {byTest: true, testedResistance: 2.5}}
    expect: {8.2.1/bare-time: not-applicable, P: {8.2.1/tested: fail 1.2}}
  - name: 8.2.1 boards with no test
    given: {P: {material: board, thickness: 40}}
    expect: {8.2.1/protected: outside-scope}
  - name: 8.2.1 no scheme
    given: {fireProtection: null}
    expect: {8.2.1/protected: needs-data}
  - name: 8.2.1 joints as well protected as their members
    given: {P: {material: coating, thickness: 20}, Q: {type: fire-protection, material: none}, W2: {type: wall, storey: 2, use: plain, fireProtection: Q}, B: {type: beam,
      storey: 1, fireThickness: 25}, S: {type: wall-splice, storey: 2, lowerWall: W1, upperWall: W2, fireThickness: 20}, F: {type: wall-base, storey: 1, wall: W1,
      fireThickness: 20}, J: {type: pinned-joint, storey: 1, wall: W1, beam: B, fireThickness: 25}}
    expect: {S: {8.2.1/joint: pass 1}, F: {8.2.1/joint: pass 1}, J: {8.2.1/joint: pass 1}}
  - name: 8.2.1 joints less well protected
    given: {P: {material: coating, thickness: 20}, Q: {type: fire-protection, material: none}, W2: {type: wall, storey: 2, use: plain, fireProtection: Q}, B: {type: beam,
      storey: 1, fireThickness: 25}, S: {type: wall-splice, storey: 2, lowerWall: W1, upperWall: W2, fireThickness: 16}, F: {type: wall-base, storey: 1, wall: W1,
      fireThickness: 16}, J: {type: pinned-joint, storey: 1, wall: W1, beam: B, fireThickness: 20}}
    expect: {S: {8.2.1/joint: fail 1.25}, F: {8.2.1/joint: fail 1.25}, J: {8.2.1/joint: fail 1.25}}
  - name: 8.2.3 a casing of C20
    given: {P: {material: concrete, concrete: C20}}
    expect: {P: {8.2.3: pass}}
  - name: 8.2.3 mortar of M5
    given: {P: {material: cement-mortar, mortarStrength: 5}}
    expect: {P: {8.2.3: pass 1}}
  - name: 8.2.3 an unlisted material
    given: {P: {material: other}}
    expect: {P: {8.2.3: fail may}}
  - name: 8.2.5 the resistance of a straight wall, with no earthquake
    given: {ambientResistance: null, forces: [{id: E, situation: seismic, N: 100, Mx: 2000}]}
    expect: {N_ukf: 5627.3 kN}
  - name: 8.2.5 stability in the plane governs
    given: {ambientResistance: null, effectiveLengthX: 50000}
    expect: {N_ukf: 4313 kN}
  - name: 8.2.5 the amplified moment governs
    given: {ambientResistance: null, effectiveLengthX: 50000, Mx: 2200}
    expect: {N_ukf: 954.44 kN}
  - name: 8.2.5 the net section governs
    given: {ambientResistance: null, 1: {height: 1000}, openings: [{shape: round, width: 400, centre: 900, level: 1000}]}
    expect: {N_ukf: 6019.4 kN}
  - name: 8.2.5 a stocky limb on three edges
    given: {ambientResistance: null, bucklingWidth: 500}
    pin: {edges: 3}
    expect: {N_ukf: 7525.5 kN}
  - name: 8.2.5 a slender limb on three edges
    given: {ambientResistance: null, cells: null, thickness: 130, length: 4500, bucklingWidth: 4435, effectiveLengthY: 3900, Mx: 4000, My: 50}
    pin: {edges: 3}
    expect: {N_ukf: 10166 kN, N_buckling: 16176 kN}
  - name: 8.2.5 a slender limb on four edges
    given: {ambientResistance: null, cells: null, thickness: 130, length: 5200, bucklingWidth: 5070, effectiveLengthY: 3900, Mx: 10000, My: 70}
    pin: {edges: 4}
    expect: {N_ukf: 14354 kN}
  - name: 8.2.5 the moment leaves no resistance
    given: {ambientResistance: null, Mx: 2400}
    expect: {8.2.1/bare-time: fail}
  - name: 8.2.5 half the gravity force
    given: {gravityAxialForce: 6000}
    expect: {8.2.5/force: none}
  - name: 8.2.5 less than half
    given: {gravityAxialForce: 6100}
    expect: {8.2.5/force: needs-data, N_fire: 3050 kN, 8.2.1/bare-time: fail caution}
  - name: 8.2.5 a resistance above phi N_u
    given: {ambientResistance: 8100}
    expect: {N_buckling: 8074.9 kN, n_f: 0.37152, 8.2.1/bare-time: fail caution}
  - name: 8.2.6-a an ordinary load ratio
    expect: {n_f: 0.4, lambda_g: 66.973, t_R: 23.326 min, 8.2.1/bare-time: fail 7.7169 no-caution, 8.2.1/bare-load: not-applicable}
  - name: 8.2.6-b a load ratio beyond the formula
    given: {thickness: 200, effectiveLengthY: 3000, fireAxialForce: 9000, ambientResistance: 10000, P: {rating: 2}}
    expect: {n_f: 0.9, lambda_g: 51.962, bare_range: false, 8.2.1/bare-time: fail}
  - name: 8.2.6-c stable, but its insulation is not shown
    given: {fireAxialForce: 1500, P: {rating: 0.5}}
    expect: {n_f: 0.2, lambda_g: 66.973, t_R: 44.179 min, 8.2.1/bare-time: pass 0.67906, 8.2.1/bare-insulation: outside-scope E55}
  - name: 8.2.6 just under the margin of GB 51249
    like: 8.2.6-c
    given: {fireAxialForce: 1815}
    expect: {8.2.1/bare-time: pass no-caution}
  - name: 8.2.6 just over it
    like: 8.2.6-c
    given: {fireAxialForce: 1864}
    expect: {8.2.1/bare-time: pass caution}
  - name: 8.2.6 a stocky, thick wall takes the edge of the range
    given: {thickness: 400, 1: {height: 1500}, fireAxialForce: 3000}
    expect: {t_R: 71.591 min}
  - name: 8.2.6 never more than three hours
    given: {thickness: 400, 1: {height: 1500}, fireAxialForce: 0}
    expect: {t_R: 180 min, 8.2.1/bare-time: pass 1}
  - name: 8.2.6 by the table, the least of the cells around
    given: {fireAxialForce: 1000, P: {bareMethod: time-table}}
    expect: {t_R: 44 min}
  - name: 8.2.6 by the table, the worst cell
    given: {fireAxialForce: 1000, P: {bareMethod: time-table}, cells: [{id: first, length: 150}, {id: inner, length: 240, repeat: 6}, {id: last, length: 210}]}
    expect: {t_R: 44 min}
  - name: 8.2.6 on the edge of the range
    given: {thickness: 100, fireAxialForce: 1700, ambientResistance: 2000}
    pin: {lambda_g: 80}
    expect: {bare_range: true}
  - name: 8.2.6 just too slender
    pin: {lambda_g: 81}
    expect: {bare_range: false}
  - name: 8.2.6 a wall of 200 mm insulates
    given: {thickness: 200}
    expect: {8.2.1/bare-insulation: none}
  - name: 8.2.7-a half an hour
    given: {thickness: 100, P: {bareMethod: factor-formula, rating: 0.5}}
    pin: {lambda_g: 20}
    expect: {k_T: 0.49717, k_T_table: 0.5}
  - name: 8.2.7-b one hour
    given: {thickness: 200, P: {bareMethod: factor-formula, rating: 1}}
    pin: {lambda_g: 60}
    expect: {k_T: 0.20921, k_T_table: 0.21}
  - name: 8.2.7-c nothing is left after three hours
    given: {P: {bareMethod: factor-formula, rating: 3}}
    expect: {n_f: 0.4, lambda_g: 66.973, k_T: 0, 8.2.1/bare-load: fail}
  - name: 8.2.7-d too slender
    given: {thickness: 130, effectiveLengthY: 3900, fireAxialForce: 1200, ambientResistance: 4000, P: {bareMethod: factor-formula, rating: 1}}
    expect: {n_f: 0.3, lambda_g: 103.92, k_T: 0, 8.2.1/bare-load: fail}
  - name: 8.2.7-e below the printed switch
    given: {thickness: 300}
    pin: {lambda_g: 20, t_fire: 13 min}
    expect: {k_T: 0.81007}
  - name: 8.2.7-f a thick wall with little margin
    given: {thickness: 300, length: 3200, cells: null, effectiveLengthY: 3000, fireAxialForce: 4000, ambientResistance: 24000, P: {bareMethod: factor-formula, rating: 2}}
    expect: {n_f: 0.16667, lambda_g: 34.641, k_T: 0.19451, 8.2.1/bare-load: pass 0.85687 caution, 8.2.1/bare-insulation: none}
  - name: 8.2.7 with more margin
    given: {thickness: 300, effectiveLengthY: 3000, P: {bareMethod: factor-formula, rating: 2}, fireAxialForce: 1080}
    expect: {8.2.1/bare-load: pass no-caution}
  - name: 8.2.7 with just too little
    given: {thickness: 300, effectiveLengthY: 3000, P: {bareMethod: factor-formula, rating: 2}, fireAxialForce: 1110}
    expect: {8.2.1/bare-load: pass caution}
  - name: 8.2.7 by the table
    like: 8.2.7-f
    given: {P: {bareMethod: factor-table}}
    expect: {k_T: 0.17, 8.2.1/bare-load: pass 0.98039}
  - name: 8.2.7 beyond three hours
    given: {thickness: 300, P: {bareMethod: factor-formula, rating: 3.1}}
    pin: {lambda_g: 20}
    expect: {k_T: 0}
  - name: 8.2.1 a material that is left blank is asked for, however the wall is loaded
    given: {ambientResistance: null, Mx: 3000, P: {material: null}}
    expect: {8.2.1/bare-time: needs-data fire-protection.material, 8.2.1/protected: needs-data}
  - name: 8.2.1 and so by the capacity factor
    given: {ambientResistance: null, Mx: 3000, P: {material: null, bareMethod: factor-formula}}
    expect: {8.2.1/bare-load: needs-data fire-protection.material}
  - name: 8.2.1 a tested resistance asks whether the design rests on it
    given: {P: {testedResistance: 3}}
    expect: {8.2.1/bare-time: needs-data fire-protection.byTest}
