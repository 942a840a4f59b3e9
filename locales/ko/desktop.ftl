### Machine-translated from English.

menu-file = 파일
menu-edit = 편집
menu-open = 보고서 열기…
menu-close = 창 닫기
menu-show = Selfdesk 열기
menu-quit = 종료
menu-window = 윈도우
menu-about = Selfdesk에 관하여
menu-hide = Selfdesk 가리기
menu-hide-others = 기타 가리기
menu-show-all = 모두 보기
menu-undo = 실행 취소
menu-redo = 실행 복귀
menu-cut = 오려두기
menu-copy = 복사하기
menu-paste = 붙여넣기
menu-select-all = 전체 선택
menu-minimize = 최소화
menu-zoom = 확대/축소

start-failed = Selfdesk를 시작할 수 없습니다
start-failed-advice = 다시 시도하세요. 문제가 계속되면 아래 내용을 헬프데스크에 알려 주세요.
start-needs-webview = Selfdesk에는 Microsoft Edge WebView2 런타임이 필요하지만 이 컴퓨터에 없습니다. 헬프데스크에 설치를 요청하거나 다음 페이지에서 받으세요.
start-wrong-option = 사용할 수 없는 옵션으로 Selfdesk가 시작되었습니다. 바로 가기나 명령을 확인하세요.
