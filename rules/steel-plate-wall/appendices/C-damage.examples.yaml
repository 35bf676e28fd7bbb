format: 1
from: example-design.yaml
subject: U1
examples:
  - name: C.0.4 at yield
    given: {deformation: {atYield: 0.002, demand: 0.002}}
    expect: {U1/deformation: {damage_grade: 1}}
  - name: C.0.4 on a boundary, the lower grade
    given: {deformation: {atYield: 0.002, demand: 0.006}}
    expect: {U1/deformation: {damage_grade: 3, theta_IO: 0.0025, theta_LS: 0.012}}
  - name: C.0.4 at the ultimate strain
    given: {deformation: {atYield: 0.002, demand: 0.02}}
    expect: {U1/deformation: {damage_grade: 5}}
  - name: C.0.4 beyond it
    given: {deformation: {atYield: 0.002, demand: 0.021}}
    expect: {U1/deformation: {damage_grade: 6}}
  - name: C.0.4 stiffened wall
    subject: S1
    given: {deformation: {atYield: 0.002, demand: 0.009}}
    expect: {S1/deformation: {damage_grade: 4, theta_IO: 0.003, theta_p: 0.008, theta_LS: 0.016, theta_u: 0.024}}
  - name: C.0.5-a composite wall with the mean test ratios
    subject: W1
    given: {deformation: {demand: 0.0125, atYield: 0.0055, atPeak: 0.01166, ultimate: 0.01694}}
    expect: {W1/deformation: {theta_IO: 0.00858, theta_LS: 0.0143, damage_grade: 4}}
  - name: C.0.5-b straight multi-chamber wall without test data, the ratios of the commentary
    subject: W1
    given: {deformation: {demand: 0.007, atYield: 0.005}}
    expect: {W1/deformation: {theta_IO: 0.0075, theta_LS: 0.012, damage_grade: 2, C.0.5: manual assumed}}
