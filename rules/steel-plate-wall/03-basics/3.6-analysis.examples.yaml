format: 1
from: example-design.yaml
subject: building
examples:
  - name: 3.6.4 reduction of the periods, met
    given: {analysis: {lightPartitions: true, periodFactor: 0.9}}
    expect: {3.6.4: pass}
  - name: 3.6.4 reduction of the periods, not met
    given: {analysis: {lightPartitions: true, periodFactor: 1.05}}
    expect: {3.6.4: fail}
  - name: 3.6.4 periods are reduced for heavy partitions, met
    given: {analysis: {lightPartitions: false, periodFactor: 0.8}}
    expect: {3.6.4/heavy: pass}
  - name: 3.6.4 periods are reduced for heavy partitions, not met
    given: {analysis: {lightPartitions: false, periodFactor: 1}}
    expect: {3.6.4/heavy: fail}
  - name: 3.6.5-a frame with plate walls, stiffness-to-weight rule
    given: {height: 96, totalGravityLoad: 310000, system: frame-plate-wall, stiffnessX: 2.4e9 kN*m2, stiffnessY: 3e9 kN*m2}
    expect: {EJ_d_min: 1.9999e+09 kN*m2, 3.6.5-1: pass 0.83328}
  - name: 3.6.5 overall stability, by stiffness or by buckling factor, not met
    given: {height: 96, totalGravityLoad: 310000, system: frame-plate-wall, stiffnessX: 2.4e9 kN*m2, stiffnessY: 1.9e9 kN*m2, bucklingFactor: 4.9}
    expect: {3.6.5-1: fail}
  - name: 3.6.5 overall stability, by stiffness or by buckling factor, met
    given: {height: 96, totalGravityLoad: 310000, system: frame-plate-wall, bucklingFactor: 5}
    expect: {3.6.5-1: pass}
  - name: 3.6.5 overall stability, by stiffness or by buckling factor, not met (2)
    given: {height: 96, totalGravityLoad: 310000, stiffnessX: 2.4e9 kN*m2, stiffnessY: 3e9 kN*m2}
    expect: {3.6.5-2: fail 1.1904}
  - name: 3.6.5 overall stability, by stiffness or by buckling factor, met (2)
    given: {height: 96, totalGravityLoad: 310000, stiffnessX: 2.4e9 kN*m2, stiffnessY: 3e9 kN*m2, bucklingFactor: 7.5}
    expect: {3.6.5-2: pass}
  - name: 3.6.6 gravity second-order effects are included, met
    given: {analysis: {secondOrder: true}}
    expect: {3.6.6: pass}
  - name: 3.6.6 gravity second-order effects are included, not met
    given: {analysis: {secondOrder: false}}
    expect: {3.6.6: fail}
  - name: 3.6.9-a corrugated wall, shear stiffness and orthotropic constants (a is the full depth)
    subject: P1
    expect: {omega_s: 1.1553, K_s: 984650 kN, beta_fold: 0.0018477, B_xx: 951990 N/mm, B_yy: 1522.5 N/mm, B_xy: 456.76 N/mm, G_xy: 273510 N/mm}
  - name: 3.6.10-a multi-chamber wall, evenly spaced diaphragms, section stiffnesses
    subject: W1
    expect: {EA: 1.3784e+07 kN, EI_x: 3798700 kN*m2, EI_y: 41172 kN*m2, GA: 5427000 kN}
  - name: 3.6.17 damping under the frequent earthquake, on the limit
    given: {height: 50, analysis: {damping: 0.04}}
    expect: {3.6.17/earthquake: pass 1}
  - name: 3.6.17 damping under the frequent earthquake, beyond the limit
    given: {height: 50, analysis: {damping: 0.0408}}
    expect: {3.6.17/earthquake: fail}
  - name: 3.6.17 damping under the frequent earthquake, met
    given: {height: 99, analysis: {damping: 0.035}}
    expect: {3.6.17/earthquake: pass 1}
  - name: 3.6.17 damping under the frequent earthquake, not met
    given: {height: 100, analysis: {damping: 0.035}}
    expect: {3.6.17/earthquake: fail 1.16667}
  - name: 3.6.17 damping under the frequent earthquake, not met (2)
    given: {height: 60, system: frame-plate-wall, analysis: {damping: 0.035}}
    expect: {3.6.17/earthquake: fail 1.16667}
  - name: 3.6.17 damping under wind, on the limit
    given: {analysis: {windDamping: 0.02}}
    expect: {3.6.17/wind: pass 1}
  - name: 3.6.17 damping under wind, beyond the limit
    given: {analysis: {windDamping: 0.0204}}
    expect: {3.6.17/wind: fail}
  - name: 3.6.17 damping for wind comfort, on the limit
    given: {analysis: {comfortDamping: 0.015}}
    expect: {3.6.17/comfort: pass 1}
  - name: 3.6.17 damping for wind comfort, beyond the limit
    given: {analysis: {comfortDamping: 0.0153}}
    expect: {3.6.17/comfort: fail}
  - name: 3.6.17 damping under the rare earthquake, on the limit
    given: {analysis: {nonlinearMethod: both, rareDamping: 0.05}}
    expect: {3.6.17/rare: pass 1}
  - name: 3.6.17 damping under the rare earthquake, beyond the limit
    given: {analysis: {nonlinearMethod: both, rareDamping: 0.051}}
    expect: {3.6.17/rare: fail}
  - name: 3.6.5 one direction is enough to fail
    subject: building
    given: {stiffnessX: 1e6 kN*m2, totalGravityLoad: 10000}
    expect: {3.6.5-2: fail}
  - name: 3.6.5 the gravity load is no less than the weights of the storeys
    subject: building
    given: {stiffnessX: 1e6 kN*m2, stiffnessY: 1e6 kN*m2, totalGravityLoad: 1000, F1: {weight: 5000}, F2: {weight: 5000}}
    expect: {3.6.5-2: fail 1.44 caution}
  - name: 3.6.5 a plate-wall system that is too flexible along Y alone
    subject: building
    given: {system: frame-plate-wall, stiffnessX: 2e6 kN*m2, stiffnessY: 1e6 kN*m2, totalGravityLoad: 10000}
    expect: {3.6.5-1: fail 1.008}
  - name: 3.6.5 a composite one likewise
    subject: building
    given: {stiffnessX: 2e6 kN*m2, stiffnessY: 1e6 kN*m2, totalGravityLoad: 10000}
    expect: {3.6.5-2: fail 1.44}
