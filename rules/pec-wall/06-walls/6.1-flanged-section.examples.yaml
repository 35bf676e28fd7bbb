format: 1
from: ../example-design.yaml
subject: W2
examples:
  - name: 6.1.2 principal axes of an L wall
    expect: {A_wall: 480000 mm2, EI_xx: 5.84653e+15 N*mm2, EI_yy: 1.8058e+15 N*mm2, EI_xy: -1.79504e+15 N*mm2, EI_min: 1.12357e+15 N*mm2,
             k_aw: 0.445053}
  - name: 6.1.2 limbs that only touch
    given: {W2/flange: {centreY: 700}}
    expect: {A_wall: 520000 mm2, W2/flange: {joined: true}, W2/flange/endA: {share: 1}}
  - name: 6.1.2 limbs that touch end to side
    given: {W2/flange: {centreX: -100}}
    expect: {A_wall: 520000 mm2, W2/flange: {joined: true}}
