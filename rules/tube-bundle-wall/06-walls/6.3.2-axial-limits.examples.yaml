format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.3.2-a slenderness interpolated
    given: {effectiveLengthX: 2900, effectiveLengthY: 2900, gravityAxialForce: 3500}
    expect: {alpha_c: 0.51047, n: 0.36761, lambda: 42.738, alpha_c_limit: 0.58631, 6.3.2: pass 0.87066}
  - name: 6.3.2-b the next column
    given: {effectiveLengthX: 2900, effectiveLengthY: 2900, gravityAxialForce: 4000}
    expect: {alpha_c: 0.51047, n: 0.42012, lambda: 42.738, alpha_c_limit: 0.48631, 6.3.2: fail 1.0497}
  - name: 6.3.2-c four edges
    given: {thickness: 130, length: 1600, plateThickness: 5, concrete: C30, effectiveLengthX: 2900, effectiveLengthY: 2900, bucklingWidth: 1470, gravityAxialForce: 4200}
    pin: {edges: 4}
    expect: {alpha_c: 0.34588, n: 0.53242, lambda: 12.675, alpha_c_limit: 0.5, 6.3.2: pass 0.69176}
  - name: 6.3.2 beyond the table in slenderness
    like: 6.3.2-a
    given: {effectiveLengthY: 4500}
    expect: {alpha_c_limit: 0.5}
  - name: 6.3.2 beyond it in axial ratio
    given: {gravityAxialForce: 5800}
    expect: {6.3.2: outside-scope, 6.3.3: fail}
  - name: 6.3.3-a a limb of a grade 2 wall
    given: {gravityAxialForce: 5100, building: {intensity: 8(0.20g)}}
    pin: {edges: 3}
    expect: {N_u: 9521.1 kN, n: 0.53565, n_limit: 0.55, 6.3.3: pass 0.97392, 6.3.4/axial-ratio: not-applicable}
  - name: 6.3.3 grade 1
    like: 6.3.3-a
    given: {building: {intensity: 9}}
    expect: {6.3.3: fail 1.0713 should}
  - name: 6.3.3 grade 4
    like: 6.3.3-a
    given: {building: {intensity: 6}}
    expect: {n_limit: 0.6}
  - name: 6.3.4-a axial ratio of a straight wall
    given: {gravityAxialForce: 4500, building: {intensity: 8(0.20g)}}
    expect: {N_u: 9521.1 kN, n: 0.47264, n_straight: 0.45, 6.3.4/axial-ratio: fail 1.0503}
  - name: 6.3.4-b no yield
    given: {situation: design-earthquake, N: 6100, Mx: 2300}
    expect: {yield.N_u: 12180 kN, yield.M_ux: 2793.4 kN*m, yield.alpha_c: 0.55992, 6.3.4/yield: pass 0.86318, 6.3.4/yield-moment: pass 0.82337, 6.2.1-1: not-applicable, 6.2.11: not-applicable, 6.3.4/yield-tension: not-applicable}
  - name: 6.3.4 yields
    like: 6.3.4-b
    given: {N: 7000, Mx: -2900}
    expect: {6.3.4/yield: fail 1.0316, 6.3.4/yield-moment: fail 1.0382}
  - name: 6.3.4 in tension
    like: 6.3.4-b
    given: {N: -1000, Mx: 2000}
    expect: {6.3.4/yield-tension: pass 0.90254, 6.3.4/yield: not-applicable}
  - name: 6.3.4 yields in tension
    like: 6.3.4-b
    given: {N: -2000, Mx: 2000}
    expect: {6.3.4/yield-tension: fail 1.0891}
  - name: 6.3.4 yields at an opening
    like: 6.3.4-b
    given: {openings: [{shape: round, width: 400, centre: 900, level: 1400}]}
    expect: {6.3.4/yield-net: fail 1.0622}
  - name: 6.3.4 holds at an opening
    like: 6.3.4-b
    given: {N: 1000, openings: [{shape: round, width: 400, centre: 900, level: 1400}]}
    expect: {6.3.4/yield-net: pass 0.95112}
  - name: 6.3.4 without those forces
    expect: {6.3.4/yield: needs-data wall.forces, 6.3.4/yield-tension: needs-data}
  - name: 6.3.4-c slenderness
    given: {effectiveLengthX: 4500, effectiveLengthY: 4500}
    expect: {lambda: 66.318, lambda_limit: 66.026, 6.3.4/slenderness: fail 1.0044}
  - name: 6.3.4 an ordinary wall
    given: {gravityAxialForce: 3500}
    expect: {6.3.4/slenderness: pass 0.64729, 6.3.4/axial-ratio: pass 0.81691}
  - name: 6.3.3 the gravity force is at least half the persistent one
    given: {gravityAxialForce: 700, N: 9000}
    expect: {n: 0.47263, 6.3.4/axial-ratio: fail caution}
  # C80 gives 9135 of 13796 kN, or 0.66, against a limit near 0.5.
  - name: 6.3.2 understating the concrete does not shrink its share
    given: {concrete: C80, concreteStrength: 14, gravityAxialForce: 2000}
    expect: {6.3.2: fail}
