format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 11.6.4 cut is met
    given: {corner: rounded}
    expect: {11.6.4/cut: pass}
  - name: 11.6.4 cut is not met
    given: {corner: square}
    expect: {11.6.4/cut: fail}
  - name: 11.6.4 size is met
    given: {cornerSize: 35}
    expect: {11.6.4/size: pass 1}
  - name: 11.6.4 size is not met
    given: {cornerSize: 34}
    expect: {11.6.4/size: fail}
  - name: 11.6.4-a corners of walls
    given: {plateThickness: 6 mm, cornerSize: 30 mm}
    expect: {11.6.4/size: fail 1.1667}
  - name: 11.6.5 is met
    given: {ridges: vertical, carriesGravity: false, fixedAfterLoading: true}
    expect: {11.6.5: pass}
  - name: 11.6.5 is not met
    given: {ridges: vertical, carriesGravity: false, fixedAfterLoading: false}
    expect: {11.6.5: fail}
