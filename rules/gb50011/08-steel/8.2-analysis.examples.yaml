format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 8.2.2-a eccentric braces take most of the overturning
    given: {system: frame-eccentric-brace, height: 120, overturningX: 1e6, overturningY: 1e6, frameOverturningX: 380000, frameOverturningY: 380000, analysis: {damping: 0.035}}
    expect: {zeta_max: 0.035, 8.2.2/frequent: pass 1, 8.2.3/links: manual, 8.2.3/panel-zones: manual}
  - name: 8.2.2 only half along Y
    like: 8.2.2-a
    given: {frameOverturningY: 500000}
    expect: {8.2.2/frequent: fail 1.1667 should}
  - name: 8.2.2 too much whatever the braces take
    given: {system: frame-eccentric-brace, height: 120, analysis: {damping: 0.04}}
    expect: {8.2.2/frequent: fail 1.1429}
  - name: 8.2.2 the storeys decide
    given: {analysis: {damping: 0.04, nonlinearMethod: none}}
    expect: {8.2.2/frequent: pass 1, 8.2.2/rare: not-applicable, 8.2.3/links: none, 8.2.3/panel-zones: none, 8.2.3/transfer: none}
  - name: 8.2.2 the storeys leave it open
    given: {analysis: {damping: 0.04}, 1: {height: 40000, transferStorey: true}}
    expect: {8.2.2/frequent: needs-data building.height, 8.2.3/panel-zones: manual, 8.2.3/transfer: manual}
  - name: 8.2.2 the rare earthquake
    given: {analysis: {nonlinearMethod: pushover, rareDamping: 0.05}}
    expect: {8.2.2/rare: pass 1}
  - name: 8.2.2 too much in the rare earthquake
    given: {analysis: {nonlinearMethod: pushover, rareDamping: 0.06}}
    expect: {8.2.2/rare: fail 1.2}
  - name: 8.2.3-a 1.8 times the frame's peak governs
    given:
      system: frame-brace
      1: {shearX: 12000, shearY: 10000, frameShearX: 900, frameFactorX: 3.0, frameShearY: 2500}
      2: {frameShearX: 1350, frameFactorX: 1.9, frameShearY: 2000, frameFactorY: 1.2}
      3: {frameShearX: 1500, frameShearY: 2000}
      4: {frameShearX: 1200, frameFactorX: 2.25, frameShearY: 700}
    expect: {V_fx_min: 2700 kN, V_fy_min: 2500 kN, 1: {8.2.3/frame-x: pass 1, 8.2.3/frame-y: pass 1}, 2: {8.2.3/frame-x: fail 1.0526, 8.2.3/frame-y: fail 1.0417},
      3: {8.2.3/frame-x: needs-data storey.frameFactorX, 8.2.3/frame-y: needs-data}, 4: {8.2.3/frame-x: pass 1}}
  - name: 8.2.3 the other bound governs each way
    like: 8.2.3-a
    given: {1: {shearX: 5000, shearY: 20000}}
    expect: {V_fx_min: 1250 kN, V_fy_min: 4500 kN, 3: {8.2.3/frame-x: pass}}
  - name: 8.2.3-b second-order effects are left out
    given:
      analysis: {secondOrder: false}
      1: {height: 4200, weight: 156000, shearX: 4300, meanDriftX: 11, lateralStiffnessY: 9e5}
      2: {weight: 10000, lateralStiffnessX: 4e5, lateralStiffnessY: 9e5}
      3: {weight: 10000, lateralStiffnessX: 4e5, lateralStiffnessY: 9e5}
      4: {weight: 10000, lateralStiffnessX: 4e5, lateralStiffnessY: 9e5}
    expect: {1: {theta_2: 0.11329}, second_order_due: true, 8.2.3/second-order: fail}
  - name: 8.2.3 just over a tenth
    like: 8.2.3-b
    given: {1: {meanDriftX: 10}}
    expect: {8.2.3/second-order: fail}
  - name: 8.2.3 stiff enough without them
    like: 8.2.3-b
    given: {1: {meanDriftX: 9.7}}
    expect: {8.2.3/second-order: pass}
  - name: 8.2.3 they are included
    given: {analysis: {secondOrder: true}}
    expect: {8.2.3/second-order: pass}
