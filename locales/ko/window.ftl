### Machine-translated from English.

cancel = 취소
close = 닫기
continue = 계속
create = 만들기
copy = 복사
copy-named = 복사: { $name }
copied = 복사됨
copy-failed = 복사 실패
delete = 삭제
dismiss = 닫기
done = 완료
edit = 편집
hide = 가리기
show = 보기
reveal = 표시
remove = 제거
save = 저장
saved = 저장했습니다.
save-to-file = 파일로 저장
try-again = 다시 시도
undo = 실행 취소
name = 이름
none = 없음
not-set = 설정 안 됨
loading = 불러오는 중…
no-matches = 일치하는 항목이 없습니다.
not-read = 이 항목을 읽을 수 없습니다.
partly-read = 일부 정보를 읽을 수 없습니다.
show-more = 더 보기
shown-of = { $total }개 중 { $shown }개
last-used = 마지막 사용: { $when }
options-for = { $name } 옵션
navigation = 화면
screen-overview = 개요
screen-profile = 내 정보
screen-password = 비밀번호
screen-two-step = 2단계 인증
screen-questions = 보안 질문
screen-access = 접근 권한
screen-credentials = 클라우드 자격 증명
screen-help = 도움말
screen-settings = 설정
about = 정보
    .title = Selfdesk에 관하여
    .version = 버전 { $version }
    .licence = Selfdesk는 MIT 또는 Apache 2.0 라이선스를 따르는 오픈 소스입니다.
    .independent = Oracle이 만들거나 보증한 제품이 아닙니다.
refresh = 새로 고침
just-now = 방금
updated = { $when } 업데이트됨
last-seen = 마지막 확인: { $when }
shown-as-last-seen = 마지막으로 확인한 계정 상태입니다({ $when }). Selfdesk가 다시 연결될 때까지는 변경할 수 없습니다.
mask = 개인 정보 가리기
    .why = 화면 공유용입니다. 모든 화면에서 연락처, 이름, 힌트, 키를 가립니다.
unmask = 가리기 끄기
hidden-while-masked = 개인 정보를 가리는 동안에는 표시되지 않습니다.
memory-only = Selfdesk가 이 로그인을 기억할 수 없습니다.
view-lost = Selfdesk가 이 창의 업데이트를 멈췄습니다.
    .next = 계속 시도하고 있습니다. 이 메시지가 사라지지 않으면 Selfdesk를 닫았다가 다시 여세요.
file-open = { $name } 파일을 보고 있습니다
    .report = { $when } 작성된 지원 보고서입니다. 여기서는 아무것도 변경할 수 없습니다.
    .reply = 저장된 계정 사본입니다. 파일에 없는 내용은 알 수 없음으로 표시됩니다.
file-close = 파일 닫기
domain-url = 도메인 URL
sign-in = 로그인
    .with-company = { $company } 계정을 사용하세요.
cannot-sign-in = 로그인이 안 되나요?
browser-wait = 브라우저에서 로그인을 완료하세요
    .next = 브라우저가 열리지 않았다면 링크를 복사해 브라우저에 붙여넣으세요.
    .refused = 브라우저에 오류가 표시되면 설정에서 도메인 URL과 클라이언트 ID를 확인하세요.
copy-sign-in-link = 로그인 링크 복사
stop-waiting = 그만 기다리기
    .why = Oracle이 새 키를 수락하는 데 몇 분 걸릴 수 있습니다. 그만 기다려도 잃는 것은 없습니다.
password-may-be-new = 새 비밀번호가 이미 적용되었을 수 있습니다. 다음에 로그인할 때 새 비밀번호를 먼저 입력해 보세요.
sign-out = 로그아웃
    .title = { $user } 계정에서 로그아웃할까요?
    .consequence = Selfdesk가 이 컴퓨터에서 계정 사본을 제거합니다. 나중에 계정이 잠기더라도 이유를 보여 드릴 수 없습니다.
report = 지원 보고서
    .lead = 헬프데스크 문의에 쓸 계정 요약입니다. 비밀번호나 코드는 절대 포함되지 않습니다.
    .make = 보고서 만들기
    .open = 보고서 열기…
    .check = 이 요약을 복사해 문의에 넣거나, 기술 정보가 더 자세히 담긴 파일로 저장하세요. Selfdesk는 누구에게도 보내지 않습니다.
    .full = 개인 정보 포함
    .show-file = 저장 파일 내용 보기
    .copy = 헬프데스크용 복사
main-account = 기본 계정
checking = 계정을 확인하는 중…
verdict-when-last-seen = 마지막 확인 당시: { $verdict }
locked-out = 계정이 잠겼습니다.
    .for-now = 계정이 잠겼습니다. 잠금은 { $when } 해제됩니다.
    .lapsed = 계정이 잠겼으나 { $when } 해제될 예정이었습니다. 로그인해 보세요.
    .reason = { $reason }.
findings = 확인할 사항
remedy-unlock = 계정 되찾기
remedy-ask-helpdesk = 헬프데스크에 문의
remedy-change-password = 비밀번호 변경
remedy-review-sign-ins = 계정 보호
remedy-add-method = 인증 수단 추가
remedy-review-methods = 인증 수단 검토
remedy-set-questions = 질문 설정
remedy-verify-email = 이메일 인증
remedy-try-signing-in = 로그인해 보기
remedy-add-recovery-phone = 복구 휴대폰 추가
remedy-set-recovery-email = 복구 이메일 설정
remedy-make-bypass-code = 우회 코드 만들기
remedy-review-credentials = 자격 증명 검토
reset-password = 비밀번호 재설정
get-back-in = 계정을 되찾을 수 있을까요?
lock-began = 잠긴 시각
lock-not-sent = 로그인 서비스가 계정 잠금 여부를 알려 주지 않았습니다.
label-recovery-locked = 복구 잠김
label-recovery-lifts = 복구 잠금 해제
label-recovery-lift-due = 복구 잠금 해제 예정이던 시각
method-count =
    { $count ->
        [0] 인증 수단 없음
       *[other] 인증 수단 { $count }개
    }
no-method-works = 사용 가능한 수단 없음
questions-set = 설정됨
questions-not-set = 설정 안 됨
question-count =
    { $count ->
        [0] 질문 없음
       *[other] 질문 { $count }개
    }
password-expired = 만료됨
password-expiring = 곧 만료
password-temporary = 변경 필요
password-expires = { $when } 만료
password-never-expires = 만료되지 않음
password-expiry-unknown = 만료일 알 수 없음
password-was-set = { $when } 설정됨
recent-sign-ins = 최근 로그인
label-previous-sign-in = 이전 로그인
label-failed-attempts = 실패 횟수
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] 허용 { $limit }회 중 { $count }회
    }
recent-changes = 최근 변경 사항
    .empty = Selfdesk는 다른 곳에서 변경된 사항을 발견하지 못했습니다.
noticed = { $when } 발견
label-computer = 컴퓨터
outlook = 로그인할 수 없다면
    .source = 마지막으로 확인한 계정 기준
    .known = 확인됨
    .likely = 추정
clue-was-locked = { $time } 기준으로 계정이 잠겨 있었습니다.
clue-was-deactivated = { $time } 기준으로 계정이 비활성화되어 있었습니다.
clue-was-unlocked = { $time } 기준으로 계정이 잠겨 있지 않았습니다.
clue-attempts-had-failed =
    { $limit ->
        [0] { $time } 기준 실패 횟수는 { $count }회입니다.
       *[other] { $time } 기준으로 { $limit }회 중 { $count }회 실패했습니다.
    }
clue-had-to-change-password = { $time } 기준으로 비밀번호를 변경해야 하는 상태였습니다.
clue-password-was-changed = { $time }에 비밀번호를 바꿨습니다. 새 비밀번호로 로그인하세요.
clue-second-steps-had-failed =
    { $limit ->
        [0] { $time } 기준 2단계 인증 실패 횟수는 { $count }회입니다.
       *[other] { $time } 기준으로 2단계 인증 시도 { $limit }회 중 { $count }회 실패했습니다.
    }
clue-no-method-worked = { $time } 기준으로 사용할 수 있는 인증 수단이 없었습니다.
clue-may-be-locked = 그 후 시도가 더 실패하여 계정이 잠겼을 수 있습니다.
clue-lock-has-lifted = 잠금은 { $when } 자동으로 해제되었을 것입니다.
clue-password-has-expired = 그 후 변경하지 않았다면 비밀번호가 { $when } 만료되었습니다.
clue-session-ran-out = 마지막으로 계정을 확인했을 때 로그인을 막는 문제는 없었습니다. 세션이 만료된 것뿐일 가능성이 큽니다.
clue-cause-unknown = Selfdesk가 발견한 원인은 없지만 확인하지 못한 항목이 있습니다. 세션이 만료된 것뿐일 수도 있습니다.
