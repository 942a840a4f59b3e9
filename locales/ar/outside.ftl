### Machine-translated from English.

callback-done = يمكنك إغلاق علامة التبويب هذه
    .next = يُكمل Selfdesk تسجيل دخولك. عُد إليه الآن.
callback-failed = لم يكتمل تسجيل الدخول
    .next = عُد إلى Selfdesk لمعرفة السبب وإعادة المحاولة.
callback-stray = هذا ليس تسجيل الدخول الذي ينتظره Selfdesk
    .next = أغلق علامة التبويب هذه واستخدم الأحدث، أو ابدأ من جديد في Selfdesk.

terminal-browser-opening = أكمل تسجيل الدخول في المتصفح. إذا لم يُفتح، فانتقل إلى:
terminal-browser-manual = لتسجيل الدخول، افتح هذا الرابط في متصفح على هذا الكمبيوتر:
terminal-device = لتسجيل الدخول، افتح هذه الصفحة على أي جهاز وأدخل الرمز:
terminal-signed-in = تم تسجيل الدخول باسم { $user }.
terminal-signed-out = تم تسجيل الخروج على هذا الكمبيوتر.
terminal-not-kept = تم تسجيل دخولك، لكن تعذّر حفظ الجلسة، لذلك ستنتهي بانتهاء هذا الأمر.
terminal-demo = عرض تجريبي: هذا حساب تجريبي.
terminal-hint-login = نفّذ الأمر: selfdesk-cli login
terminal-hint-login-again = إذا تكرر ذلك، فسجّل الدخول مجددًا: selfdesk-cli login
terminal-evidence-saved = تم حفظ بيانات التشخيص في { $file }. اقرأها قبل مشاركتها.
terminal-hint-configure = حدّد --domain و --client-id، أو عيّنهما في { $file }
terminal-no-copy = لا توجد نسخة محفوظة من الحساب. احذف --last-seen لسؤال خدمة تسجيل الدخول.
terminal-port-refused = يتعذّر استخدام هذا المنفذ ({ $cause }). اختر منفذًا آخر أو احذف --port.
terminal-delete = هل تريد حذف بيانات الاعتماد هذه؟ ستتوقف عن العمل فورًا. { $credential }
terminal-deleted = تم الحذف: { $credential }
terminal-hint-remove = لحذفها، نفّذ الأمر: selfdesk-cli credentials remove { $id }
terminal-rotate = هل تريد منح ملف التعريف مفتاح API جديدًا، وحذف القديم بعد أن يعمل الجديد؟
terminal-which-to-free = كل الخانات مشغولة. اكتب معرّف المفتاح الذي تريد حذفه:
terminal-hint-free = لحذف مفتاح والمتابعة، أضف --free مع معرّفه. لعرض المعرّفات، نفّذ الأمر: selfdesk-cli credentials list
terminal-may-stop-waiting = قد يستغرق هذا بضع دقائق. يمكنك الضغط على Ctrl+C، ثم تنفيذ الأمر نفسه لاحقًا للإكمال.
terminal-needs-yes = لم يتغير شيء. أضف --yes للموافقة دون أن تُسأل.

notify-locked = حسابك مقفل
    .body = افتح Selfdesk لمعرفة السبب وما عليك فعله.
notify-lock-lapsed = كان حسابك مقفلًا لبعض الوقت
    .body = يُفترض أن القفل قد رُفع الآن. جرّب تسجيل الدخول.
notify-device-added = تمت إضافة طريقة تحقق إلى حسابك
    .body = إذا لم تكن أنت من فعل ذلك، فافتح Selfdesk الآن.
notify-device-removed = تمت إزالة طريقة تحقق من حسابك
    .body = إذا لم تكن أنت من فعل ذلك، فافتح Selfdesk الآن.
notify-recovery-added = تمت إضافة بريد استرداد إلى حسابك
    .body = إذا لم تكن أنت من فعل ذلك، فافتح Selfdesk الآن.
notify-recovery-removed = تمت إزالة بريد استرداد من حسابك
    .body = إذا لم تكن أنت من فعل ذلك، فافتح Selfdesk الآن.
notify-credential-added = تمت إضافة بيانات اعتماد سحابية إلى حسابك
    .body = إذا لم تكن أنت من فعل ذلك، فافتح Selfdesk الآن.
notify-password-expiring = تنتهي صلاحية كلمة مرورك قريبًا
    .body = تنتهي صلاحيتها في { $when }. افتح Selfdesk لتغييرها.
notify-password-was-expiring = قد تنتهي صلاحية كلمة مرورك قريبًا
    .body = تنتهي صلاحيتها في { $when }، ما لم تكن قد غيّرتها. افتح Selfdesk وسجّل الدخول للتأكد.
notify-session-ended = لم يعد Selfdesk يراقب حسابك
    .body = انتهت جلستك. افتح Selfdesk وسجّل الدخول مجددًا لمواصلة تلقي التحذيرات.
notify-in-demo = عرض تجريبي: { $title }

report-title = تقرير الدعم من Selfdesk، بتاريخ { $when }
report-last-seen = لم يتم تأكيد الحالة الآن. هذا هو الحساب كما كان عند آخر اطّلاع في { $when }.
report-ended = أنهت خدمة تسجيل الدخول الجلسة. هذا هو الحساب كما كان عند آخر اطّلاع في { $when }.
date-as-when = { $date }
report-no-account = لم تتم قراءة أي حساب على هذا الكمبيوتر.

bypass-code-file = رمز تجاوز للتحقق بخطوتين، صالح لمرة واحدة: { $code }
