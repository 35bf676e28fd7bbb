format: 1
from: example-design.yaml
subject: B1
examples:
  - name: 3.1.1 Q355 in a thick flange
    given: {steel: Q355B, flangeThickness: 20}
    expect: {f: 295 MPa, f_y: 345 MPa, eps_k: 0.813617, f_v: 175 MPa}
  - name: 3.1.1 weathering steel has no tabled strength
    given: {steel: Q235NH}
    expect: {f: unknown, eps_k: 1}
  - name: 3.1.1 weathering steel takes the stated strength
    given: {steel: Q345NH, f: 300}
    expect: {f: 300 MPa, eps_k: 0.825324}
  - name: 3.1.1 the later name of weathering steel
    given: {steel: Q355NH}
    expect: {eps_k: 0.813617}
  - name: 3.1.1 a stated strength is flagged
    given: {f: 250}
    expect: {6.2.1-1: pass 0.666667 caution}
  - name: 3.1.1 quality is met
    given: {steel: Q235B}
    expect: {3.1.1/quality: pass}
  - name: 3.1.1 quality is not met
    given: {steel: Q235A}
    expect: {3.1.1/quality: fail}
  - name: 3.1.1 quality is met (2)
    given: {steel: Q345NH, quality: C}
    expect: {3.1.1/quality: pass}
  - name: 3.1.1 quality is not met (2)
    given: {steel: Q345NH, quality: A}
    expect: {3.1.1/quality: fail}
  - name: 3.1.1 quality lacks data
    given: {steel: Q345}
    expect: {3.1.1/quality: needs-data beam.quality}
  - name: 3.1.1 web-quality is met
    given: {webSteel: Q235B}
    expect: {3.1.1/web-quality: pass}
  - name: 3.1.1 web-quality is not met
    given: {webSteel: Q235A}
    expect: {3.1.1/web-quality: fail}
  - name: 3.2.1 high-strength is met
    subject: W2
    given: {boltGrade: 8.8}
    expect: {3.2.1/high-strength: pass}
  - name: 3.2.1 high-strength is not met
    subject: W2
    given: {boltGrade: 5.6}
    expect: {3.2.1/high-strength: fail}
  - name: 3.2.1 self-locking is met
    subject: W2
    given: {selfLockingBolts: false}
    expect: {3.2.1/self-locking: pass}
  - name: 3.2.1 self-locking is not met
    subject: W2
    given: {selfLockingBolts: true}
    expect: {3.2.1/self-locking: fail}
  - name: 3.3.2 least is met
    subject: CB
    given: {concrete: C30}
    expect: {3.3.2/least: pass}
  - name: 3.3.2 least is not met
    subject: CB
    given: {concrete: C25}
    expect: {3.3.2/least: fail}
  - name: 3.3.2 advised is met
    subject: CB
    given: {concrete: C40}
    expect: {3.3.2/advised: pass}
  - name: 3.3.2 advised is not met
    subject: CB
    given: {concrete: C35}
    expect: {3.3.2/advised: fail}
  - name: 3.3.2 least is met (2)
    subject: CC
    given: {concrete: C30}
    expect: {3.3.2/least: pass}
  - name: 3.3.2 least is not met (2)
    subject: CC
    given: {concrete: C25}
    expect: {3.3.2/least: fail}
  - name: 3.3.2 advised is met (2)
    subject: CC
    given: {concrete: C40}
    expect: {3.3.2/advised: pass}
  - name: 3.3.2 advised is not met (2)
    subject: CC
    given: {concrete: C35}
    expect: {3.3.2/advised: fail}
  - name: 3.3.2 least is met (3)
    subject: D1
    given: {cubeStrength: 15, concrete: C30}
    expect: {3.3.2/least: pass}
  - name: 3.3.2 least is not met (3)
    subject: D1
    given: {cubeStrength: 15, concrete: C25}
    expect: {3.3.2/least: fail}
  - name: 3.3.2 advised is met (3)
    subject: D1
    given: {cubeStrength: 15, concrete: C40}
    expect: {3.3.2/advised: pass}
  - name: 3.3.2 advised is not met (3)
    subject: D1
    given: {cubeStrength: 15, concrete: C35}
    expect: {3.3.2/advised: fail}
  - name: 3.3.2-a composite members need C30; C40 is advised
    subject: CB
    given: {concrete: C35}
    expect: {3.3.2/least: pass, 3.3.2/advised: fail}
  - name: 3.1.1 an end plate of class B
    given: {J9: {type: end-plate-joint, member: B1, plate: flush, boltKind: high-strength-friction, steel: Q235B}}
    expect: {J9: {3.1.1/plate-quality: pass}}
  - name: 3.1.1 an end plate of class A
    given: {J9: {type: end-plate-joint, member: B1, plate: flush, boltKind: high-strength-friction, steel: Q235A}}
    expect: {J9: {3.1.1/plate-quality: fail}}
  - name: 3.1.1 stated strengths better than the grade
    subject: B1
    given: {f: 400, fy: 235, webF: 400, webFy: 235, fv: 250}
    expect: {f: 305 MPa, f_y: 345 MPa, f_w: 305 MPa, f_yw: 345 MPa, f_v: 175 MPa}
  - name: 3.1.1 stated strengths worse than the grade
    subject: B1
    given: {f: 290, fy: 360, webF: 290, webFy: 360, fv: 160}
    expect: {f: 290 MPa, f_y: 360 MPa, f_w: 290 MPa, f_yw: 360 MPa, f_v: 160 MPa}
  - name: 3.1.1 one steel of class A is one defect
    subject: B1
    given: {steel: Q235A}
    expect: {3.1.1/quality: fail, 3.1.1/web-quality: fail repeated}
